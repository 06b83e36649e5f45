package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.FleetFinding;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;

/** Holds each pager to the limits of its type. */
final class TypeCheck {
  /** More pagers than this that break a limit in the same way are one finding. */
  private static final int MOST_SEPARATE = 3;

  /** A pager, and where it breaks a limit. */
  private record LimitBreaker(Pager pager, EObject place, String what) {}

  /**
   * The limit, and the {@code accept} line that names the pager, which keeps it from the others.
   */
  private record BrokenLimit(FleetFinding kind, String limit, Optional<Waiver> waiver) {}

  private final ResolvedSystem resolved;
  private final Map<BrokenLimit, List<LimitBreaker>> broken = new LinkedHashMap<>();

  private TypeCheck(ResolvedSystem resolved) {
    this.resolved = resolved;
  }

  static List<Finding> run(ResolvedSystem resolved) {
    if (resolved.system().all(PagingSystem::getPagerTypes).isEmpty()) {
      return List.of();
    }
    var check = new TypeCheck(resolved);
    for (PagerProgram program : PagerFleet.of(resolved).programs()) {
      program.type().ifPresent(type -> check.hold(program, type));
    }
    List<Finding> found = new ArrayList<>();
    check.broken.forEach(
        (limit, breakers) -> {
          if (breakers.size() > MOST_SEPARATE) {
            found.add(check.finding(limit, breakers));
          } else {
            breakers.forEach(breaker -> found.add(check.finding(limit, List.of(breaker))));
          }
        });
    return found;
  }

  private void hold(PagerProgram program, PagerType type) {
    Pager pager = program.pager();
    String room = TypeLimits.called(type) + " has room for ";
    List<HeldChannel> channels = program.channels();
    if (type.getChannelLimit() != null && channels.size() > type.getChannelLimit()) {
      add(
          FleetFinding.PAGER_FULL,
          room + type.getChannelLimit(),
          pager,
          pager,
          "is on "
              + EnglishText.count(channels.size(), "channel")
              + ", "
              + EnglishText.and(channels.stream().map(HeldChannel::name).toList()));
    }
    for (HeldChannel held : channels) {
      long codes = held.addresses().stream().map(HeldAddress::code).distinct().count();
      if (type.getAddressLimit() != null && codes > type.getAddressLimit()) {
        add(
            FleetFinding.PAGER_FULL,
            room + type.getAddressLimit(),
            pager,
            pager,
            "holds "
                + codes
                + " addresses"
                + (held.channel().isEmpty() ? "" : " on " + held.name()));
      }
      held.channel()
          .flatMap(channel -> TypeLimits.whyNot(type, channel))
          .ifPresent(
              limit ->
                  add(
                      FleetFinding.TYPE_LIMIT,
                      limit,
                      pager,
                      pager,
                      "is on " + held.name() + ", at " + held.frequency().orElseThrow()));
      for (HeldAddress address : held.addresses()) {
        TypeLimits.whyNot(type, address.code())
            .ifPresent(
                limit ->
                    add(
                        FleetFinding.TYPE_LIMIT,
                        limit,
                        pager,
                        address.source(),
                        "holds "
                            + address.text()
                            + address.group().map(group -> " for " + group.name()).orElse("")));
      }
    }
  }

  private void add(FleetFinding kind, String limit, Pager pager, EObject place, String what) {
    Optional<Waiver> waiver = resolved.acceptedCases().naming(kind, pager.getName()).findFirst();
    broken
        .computeIfAbsent(new BrokenLimit(kind, limit, waiver), key -> new ArrayList<>())
        .add(new LimitBreaker(pager, place, what));
  }

  private Finding finding(BrokenLimit limit, List<LimitBreaker> breakers) {
    LimitBreaker shown =
        breakers.stream()
            .filter(breaker -> WholeSystem.fileOf(breaker.place()) == resolved.system().root())
            .findFirst()
            .orElse(breakers.get(0));
    List<String> others =
        breakers.stream()
            .map(LimitBreaker::pager)
            .filter(pager -> pager != shown.pager())
            .distinct()
            .map(Pager::getName)
            .toList();
    return Finding.of(
            limit.kind(),
            ModelPlace.of(shown.place()),
            shown.pager().getName()
                + " "
                + shown.what()
                + "; "
                + limit.limit()
                + (others.isEmpty() ? "" : "; the same limit stops " + EnglishText.and(others)))
        .about(Stream.concat(Stream.of(shown.pager().getName()), others.stream()).toList());
  }
}
