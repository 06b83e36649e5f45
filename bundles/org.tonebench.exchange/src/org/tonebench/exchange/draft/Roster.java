package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Note;
import org.tonebench.model.address.Address;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.air.Code;

/** A system as writers see it. */
public final class Roster {
  private final Network network;

  public Roster(Source source) {
    network = source.network();
  }

  public Network network() {
    return network;
  }

  /** Those of a pager's or group's addresses that a format can hold, with the target of each. */
  public List<Held> held(Predicate<Code> fits) {
    return network.targets().stream()
        .flatMap(
            target ->
                target.addresses().stream()
                    .filter(address -> fits.test(address.code()))
                    .map(address -> new Held(target, address)))
        .toList();
  }

  /** One address of a pager or group. */
  public record Held(Target target, Destination address) {
    /** What a tool with one name for everything should show. */
    public String caption() {
      return target.label().isEmpty() ? target.name() : target.label();
    }
  }

  /** Notes on the addresses that a format cannot hold, and on the stacks. */
  public List<Note> leftOut(Predicate<Code> fits, String reason) {
    List<String> names =
        network.targets().stream()
            .filter(target -> target.kind() != Target.Kind.STACK)
            .flatMap(
                target -> {
                  List<Destination> unfit =
                      target.addresses().stream()
                          .filter(address -> !fits.test(address.code()))
                          .toList();
                  return unfit.size() == target.addresses().size()
                      ? Stream.of(target.name())
                      : unfit.stream().map(address -> target.name() + "'s " + address.text());
                })
            .toList();
    List<String> stacks = network.targets(Target.Kind.STACK).stream().map(Target::name).toList();
    return Stream.concat(
            leftOut(names, reason), leftOut(stacks, "this kind of file holds no stacks"))
        .toList();
  }

  /** A note on these, if there are any. */
  public static Stream<Note> leftOut(List<String> names, String reason) {
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(Note.warning("left out, because " + reason + ": " + Words.and(names)));
  }

  /** A target's addresses in the language; a faulty or {@code auto} one as it was written. */
  public static List<String> addresses(Target target) {
    List<String> texts =
        new ArrayList<>(target.addresses().stream().map(Destination::text).distinct().toList());
    if (target.source() instanceof Callee callee) {
      for (Address address : callee.getAddresses()) {
        if (!(Codes.resolve(address) instanceof Resolution.Resolved)) {
          texts.add(written(address));
        }
      }
    }
    return texts;
  }

  /** The declarations of the system's own tone groups, plans and timings that a target needs. */
  public static String definitions(Target target) {
    Set<EObject> needed = new LinkedHashSet<>();
    target.addresses().forEach(address -> gather(address.source(), needed));
    return needed.stream().map(Roster::written).collect(Collectors.joining(" "));
  }

  /** A group's members or a stack's entries, as {@link Entry#membersIn} reads them. */
  public static List<String> members(Target target) {
    return switch (target.kind()) {
      case PAGER -> List.of();
      case GROUP -> target.pagers().stream().map(pager -> Syntax.name(pager.getName())).toList();
      case STACK -> target.entries().stream().map(entry -> Syntax.name(entry.name())).toList();
    };
  }

  /** A pager's own limits; a group's address is held to the defaults. */
  public Acceptance limits(Target target) {
    return target.kind() == Target.Kind.PAGER
        ? network.system().acceptanceOf(target.pagers().get(0))
        : Acceptance.DEFAULT;
  }

  private static void gather(EObject user, Set<EObject> needed) {
    for (EObject used : user.eCrossReferences()) {
      if (used instanceof CatalogEntry
          && WholeSystem.isLinked(used)
          && used.eContainer() != BuiltIn.catalog()
          && !needed.contains(used)) {
        used.eContents().forEach(block -> gather(block, needed));
        needed.add(used);
      }
    }
  }

  private static String written(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
  }
}
