package org.tonebench.exchange.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.OwnDefinitions;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.model.address.Address;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.system.Callee;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.PagerCode;

/** The parts of a system that exporters need. */
public final class ExportView {
  private final ResolvedSystem resolved;

  public ExportView(ParsedSystem parsed) {
    resolved = parsed.resolved();
  }

  public ResolvedSystem resolved() {
    return resolved;
  }

  /** Those of a pager's or group's addresses that a format can hold, with the target of each. */
  public List<ExportedAddress> held(Predicate<PagerCode> fits) {
    return resolved.targets().stream()
        .flatMap(
            target ->
                target.addresses().stream()
                    .filter(address -> fits.test(address.code()))
                    .map(address -> new ExportedAddress(target, address)))
        .toList();
  }

  /** One address of a pager or group. */
  public record ExportedAddress(PagingTarget target, PagedAddress address) {
    /** The label, or else the name, for a tool that has one field for both. */
    public String caption() {
      return target.label().isEmpty() ? target.name() : target.label();
    }
  }

  /**
   * One of the addresses for each key, with the captions of all that have it, for a tool in which a
   * later row would replace an earlier one.
   */
  public static Map<ExportedAddress, String> captions(
      List<ExportedAddress> all,
      Function<ExportedAddress, String> key,
      Consumer<ExchangeNote> notes) {
    Map<String, List<ExportedAddress>> byKey = new LinkedHashMap<>();
    all.forEach(
        held -> byKey.computeIfAbsent(key.apply(held), none -> new ArrayList<>()).add(held));
    Map<ExportedAddress, String> captions = new LinkedHashMap<>();
    byKey.forEach(
        (address, sharing) -> {
          List<String> names = sharing.stream().map(ExportedAddress::caption).distinct().toList();
          captions.put(sharing.get(0), String.join(" / ", names));
          if (names.size() > 1) {
            notes.accept(
                ExchangeNote.warning(
                    EnglishText.and(names)
                        + " share one row, because each has the address "
                        + address));
          }
        });
    return captions;
  }

  /** Notes on all that a list of addresses and labels cannot hold. */
  public List<ExchangeNote> leftOut(Predicate<PagerCode> fits, String reason) {
    List<String> names =
        resolved.targets().stream()
            .filter(
                target ->
                    target.kind() != PagingTarget.TargetKind.STACK && !target.holdsOnlyGroups())
            .flatMap(
                target -> {
                  List<PagedAddress> unfit =
                      target.addresses().stream()
                          .filter(address -> !fits.test(address.code()))
                          .toList();
                  return unfit.size() == target.addresses().size()
                      ? Stream.of(target.name())
                      : unfit.stream().map(address -> target.name() + "'s " + address.text());
                })
            .toList();
    List<String> stacks =
        resolved.targets(PagingTarget.TargetKind.STACK).stream().map(PagingTarget::name).toList();
    List<String> members =
        resolved.targets().stream()
            .filter(PagingTarget::holdsOnlyGroups)
            .map(PagingTarget::name)
            .toList();
    return Stream.of(
            leftOut(names, reason),
            leftOut(members, "they hold only their groups' addresses"),
            leftOut(stacks, "this kind of file holds no stacks"),
            leftOut(particulars(), "this kind of file has no place for them"))
        .flatMap(Function.identity())
        .toList();
  }

  /** Each kind of fact that some pagers or groups have, with how many: "serial (40)". */
  private List<String> particulars() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (PagingTarget target : resolved.targets()) {
      ListFacts.of(target).keySet().forEach(field -> counts.merge(field.id(), 1, Integer::sum));
    }
    List<String> facts = new ArrayList<>();
    counts.forEach((fact, count) -> facts.add(fact + " (" + count + ")"));
    // One item, so that a long list is not cut short.
    return facts.isEmpty() ? facts : List.of(String.join(", ", facts));
  }

  /** A note on these, if there are any. */
  public static Stream<ExchangeNote> leftOut(List<String> names, String reason) {
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(
            ExchangeNote.warning("left out, because " + reason + ": " + EnglishText.and(names)));
  }

  /** A target's addresses in the language; a faulty or {@code auto} one as it was written. */
  public static List<String> addresses(PagingTarget target) {
    List<String> texts =
        new ArrayList<>(target.addresses().stream().map(PagedAddress::text).distinct().toList());
    if (target.source() instanceof Callee callee) {
      for (Address address : callee.getAddresses()) {
        if (!(CodeResolver.resolve(address) instanceof AddressResolution.Resolved)) {
          texts.add(written(address));
        }
      }
    }
    return texts;
  }

  /** The declarations of the system's own tone groups, plans and timings that a target needs. */
  public static String definitions(PagingTarget target) {
    return OwnDefinitions.neededBy(target.addresses().stream().map(PagedAddress::source));
  }

  /** A group's members or a stack's entries, as a list's Members column holds them. */
  public static List<String> members(PagingTarget target) {
    return switch (target.kind()) {
      case PAGER -> List.of();
      case GROUP ->
          target.pagers().stream().map(pager -> SourceSyntax.name(pager.getName())).toList();
      case STACK ->
          target.entries().stream().map(entry -> SourceSyntax.name(entry.name())).toList();
    };
  }

  /** A pager's own limits; a group's address is held to the defaults. */
  public DecoderTolerances limits(PagingTarget target) {
    return target.kind() == PagingTarget.TargetKind.PAGER
        ? resolved.system().tolerancesOf(target.pagers().get(0))
        : DecoderTolerances.DEFAULT;
  }

  /** As its file has it, on one line and with no comments. */
  public static String written(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
  }
}
