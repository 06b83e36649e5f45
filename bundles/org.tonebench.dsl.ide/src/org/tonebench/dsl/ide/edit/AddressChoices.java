package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.CodeRequests;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.radio.PagingFormats;

/** The addresses to offer where one is typed: safe codes like those in use, and the formats. */
public final class AddressChoices {
  private static final int MOST_PATTERNS = 4;
  private static final int SAFE_CODES = 8;
  private static final String ANY_TONES = "two-tone auto";

  private AddressChoices() {}

  /** An address for each plan and format that pagers have, the commonest first. */
  public static List<String> inUse(ResolvedSystem resolved) {
    Map<String, List<String>> alike =
        resolved.targets().stream()
            .flatMap(target -> target.addresses().stream())
            .filter(
                address ->
                    address.source() instanceof Address written
                        && written.eContainer() instanceof Pager)
            .map(PagedAddress::text)
            .collect(
                Collectors.groupingBy(
                    text -> text.replaceAll("\\b[\\d.]+\\b", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return alike.values().stream()
        .sorted(Comparator.comparingInt(texts -> -texts.size()))
        .map(texts -> texts.get(0))
        .toList();
  }

  /** The address that a new code should be like, where nothing else says. */
  public static String usual(ResolvedSystem resolved) {
    // A make with a grammar of its own may send only the tones of the charts.
    boolean anyTones =
        resolved.encoders().stream().allMatch(unit -> unit.declaration() instanceof GenericEncoder);
    return inUse(resolved).stream()
        .findFirst()
        .orElse(
            anyTones
                ? ANY_TONES
                : "two-tone " + SourceSyntax.name(ToneCharts.builtIn().plans().get(0)) + " auto");
  }

  /** Safe codes that go on from what is typed, and then the words that an address starts with. */
  public static List<String> after(ParsedSystem parsed, String typed, Optional<String> channel) {
    ResolvedSystem resolved = parsed.resolved();
    List<String> choices = new ArrayList<>();
    if (typed.isBlank()) {
      Stream.concat(
              inUse(resolved).stream().limit(MOST_PATTERNS), Stream.of(usual(resolved), ANY_TONES))
          .distinct()
          .forEach(like -> choices.addAll(safeCodes(parsed, like, channel, 1)));
    } else if (typed.endsWith(" ")) {
      choices.addAll(safeCodes(parsed, typed.strip(), channel, SAFE_CODES));
    }
    PagingFormats.all().forEach(format -> choices.add(format.keyword() + " "));
    if (!typed.isBlank()) {
      resolved
          .system()
          .charts()
          .plans()
          .forEach(plan -> choices.add("two-tone " + SourceSyntax.name(plan) + " "));
      Stream.of(FiveToneSeries.values())
          .forEach(series -> choices.add("five-tone " + series.name() + " "));
    }
    return choices.stream()
        .filter(
            choice ->
                choice.regionMatches(true, 0, typed, 0, typed.length()) && !choice.equals(typed))
        .distinct()
        .toList();
  }

  private static List<String> safeCodes(
      ParsedSystem parsed, String like, Optional<String> channel, int most) {
    if (!CodeAssignment.isWhole(parsed.resolved())) {
      return List.of();
    }
    try {
      return new CodeAssigner(parsed.resolved())
          .assign(CodeRequests.of(parsed, like, channel), most).stream()
              .map(SafeCode::text)
              .toList();
    } catch (Refusal unfinished) {
      // What is typed so far names no plan or format that has codes.
      return List.of();
    }
  }
}
