package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;

/**
 * Pagers and groups that have one code, which may be on purpose.
 *
 * @param address as the first of them writes it
 * @param group the declaration that would make the sharing legal, at the cost of no pager
 * @param groups how many of them are groups, whose declarations that one replaces
 */
public record SharedCode(List<String> names, String address, String group, int groups) {

  /** The advice, to be followed by {@link #group}. */
  public String advice() {
    return EnglishText.and(names)
        + " share "
        + address
        + ". If that is on purpose, no pager need change: "
        + (groups > 1
            ? "merge the groups into one, as"
            : "keep the address only in " + (groups == 1 ? "the group, as" : "a new group,"));
  }

  /** The codes that several hold, of which one is in question. */
  static List<SharedCode> among(HeldCodes codes, IntPredicate inQuestion) {
    Map<List<Object>, List<HeldCode>> alike = new LinkedHashMap<>();
    for (HeldCode code : codes.all()) {
      if (code.written().isPresent() && !code.pages().isEmpty()) {
        PagedAddress page = code.pages().get(0);
        alike
            .computeIfAbsent(List.of(page.channel(), page.code()), key -> new ArrayList<>())
            .add(code);
      }
    }
    return alike.values().stream()
        .filter(same -> same.size() > 1)
        .filter(same -> same.stream().anyMatch(code -> inQuestion.test(code.index())))
        .filter(same -> same.stream().map(HeldCode::pagers).distinct().count() > 1)
        .map(same -> of(codes, same))
        .toList();
  }

  private static SharedCode of(HeldCodes codes, List<HeldCode> same) {
    PagedAddress first = same.get(0).pages().get(0);
    List<String> groups =
        same.stream()
            .filter(code -> code.source().eContainer() instanceof Group)
            .map(HeldCode::name)
            .toList();
    String stem = first.name().replaceFirst(".*\\.", "") + "Group";
    String name =
        !groups.isEmpty()
            ? groups.get(0)
            : codes.resolved().find(stem).isEmpty()
                ? stem
                : new NewPagers(codes.resolved(), first.channel(), stem).nextName();
    String on =
        first
            .channel()
            .filter(any -> codes.resolved().system().channelsOpenTo(first.source()).size() > 1)
            .map(channel -> " on " + SourceSyntax.name(channel.getName()))
            .orElse("");
    String members =
        same.stream()
            .flatMap(code -> code.pagers().stream())
            .distinct()
            .map(Pager::getName)
            .map(SourceSyntax::name)
            .collect(Collectors.joining(", "));
    return new SharedCode(
        same.stream().map(HeldCode::name).distinct().toList(),
        first.text(),
        "group "
            + SourceSyntax.name(name)
            + on
            + " { "
            + first.text()
            + "  members "
            + members
            + " }",
        groups.size());
  }
}
