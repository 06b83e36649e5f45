package org.tonebench.analysis.repair;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.StackedPages;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** Says which codes are to blame for what {@code check} finds in a trial. */
final class TrialFaults {

  private static final int LONGEST_PAIRED = 40;

  private final RepairTrial base;

  private final Set<List<Integer>> avoidable;

  /**
   * Indexes are those of the base's codes.
   *
   * @param avoidable pairs of codes that would not clash if an encoder had another timing
   */
  TrialFaults(RepairTrial base, Set<List<Integer>> avoidable) {
    this.base = base;

    this.avoidable = avoidable;
  }

  /** Faults of one page come first. Only once they are gone is it known what else is left. */
  List<PlanFault> of(RepairTrial trial, Set<Integer> moved) {
    List<PlanFault> ofPages = new ArrayList<>();
    List<Runnable> later = new ArrayList<>();
    List<PlanFault> ofKeyUps = new ArrayList<>();
    boolean clashing = trial.hasClashes();
    for (AirView view : trial.views()) {
      String when = view.grid().map(grid -> "on P25 " + grid.title() + ", ").orElse("");
      for (ClashingCodes.CodeClash clash : trial.clashes(view)) {
        List<Integer> codes = inBase(view, clash.codes().stream().map(view.codes()::get).toList());
        boolean certain = !clash.altered() || view.grid().isEmpty() && !avoidable.contains(codes);
        ofPages.add(
            new PlanFault(
                codes, clash.allButOne(), certain, () -> when + clash.conflict().message()));
      }
      for (Finding finding : trial.toClear(view)) {
        // A missed page may have a free fix, and those are not tried while pages clash.
        if (clashing && finding.kind() == FalsingFinding.MISSED_PAGE) {
          continue;
        }
        Optional<HeldCode> own = view.codes().find(finding.place().element());
        if (own.isPresent() && isOfOnePage(view.resolved(), finding)) {
          ofPages.add(
              new PlanFault(
                  inBase(view, List.of(own.get())), false, true, () -> when + finding.message()));
        } else {
          later.add(() -> ofKeyUps.add(ofKeyUp(view, finding, when)));
        }
      }
    }
    if (!ofPages.isEmpty()) {
      return ofPages;
    }
    later.forEach(Runnable::run);
    return ofKeyUps.isEmpty() ? sideEffects(trial, moved) : ofKeyUps;
  }

  private static boolean isOfOnePage(ResolvedSystem resolved, Finding finding) {
    return !(finding.kind() instanceof FalsingFinding)
        || (finding.kind() == FalsingFinding.MISSED_PAGE
                || finding.kind() == FalsingFinding.VOCODER_TONES)
            && stackIn(resolved, finding).isEmpty();
  }

  /** New codes must not cost any pager its encoder, or bring an error of another kind. */
  private List<PlanFault> sideEffects(RepairTrial trial, Set<Integer> moved) {
    List<PlanFault> faults = new ArrayList<>();
    for (HeldCode code : trial.lostSince(base)) {
      faults.add(blamed(Stream.of(code), moved, "an encoder would no longer reach " + code.name()));
    }
    HeldCodes codes = base.views().get(0).codes();
    for (Finding error : trial.errorsAddedTo(base)) {
      faults.add(
          blamed(
              error.subjects().stream().flatMap(name -> codes.named(name).stream()),
              moved,
              error.message()));
    }
    return faults;
  }

  private static PlanFault blamed(Stream<HeldCode> named, Set<Integer> moved, String message) {
    List<Integer> codes = named.map(HeldCode::index).filter(moved::contains).toList();
    return codes.isEmpty()
        ? new PlanFault(List.copyOf(moved), false, true, () -> message)
        : new PlanFault(codes, false, codes.size() == moved.size(), () -> message);
  }

  /** A stack may be sent in any order, so all are to blame who would alert in one of them. */
  private PlanFault ofKeyUp(AirView view, Finding finding, String when) {
    ResolvedSystem resolved = view.resolved();
    List<PagingTarget> named =
        finding.subjects().stream().flatMap(name -> resolved.find(name).stream()).toList();
    Set<Pager> members = new HashSet<>();
    named.stream()
        .filter(target -> target.kind() == PagingTarget.TargetKind.GROUP)
        .forEach(group -> members.addAll(group.pagers()));
    Optional<PagingTarget> stack = stackIn(resolved, finding);
    List<HeldCode> codes = new ArrayList<>();
    named.stream()
        .filter(target -> !(target.source() instanceof Pager pager && members.contains(pager)))
        .forEach(target -> codes.addAll(view.codes().named(target.name())));
    // A finding on pairs does not name the pages, which could change as well.
    boolean certain = finding.kind() != FalsingFinding.STACK_PAIRS;
    if (stack.isPresent()) {
      List<PagedAddress> calls = stack.get().calls();
      boolean reorderable =
          base.options().imports()
              || WholeSystem.fileOf(stack.get().source()) == resolved.system().root();
      calls.stream()
          .filter(
              call ->
                  reorderable
                      || finding.kind() == FalsingFinding.MISSED_PAGE
                      || finding.subjects().contains(call.name()))
          .forEach(call -> view.codes().find(call.source()).ifPresent(codes::add));
      if (reorderable && calls.size() <= LONGEST_PAIRED) {
        codes.addAll(wokenInAnyOrder(view, stack.get()));
      }
      certain =
          !reorderable
              || stack.get().source() instanceof Stack
                  && calls.size() <= StackOrders.LONGEST_EXHAUSTED;
    }
    return new PlanFault(inBase(view, codes), false, certain, () -> when + finding.message());
  }

  private static List<HeldCode> wokenInAnyOrder(AirView view, PagingTarget stack) {
    List<HeldCode> woken = new ArrayList<>();
    Set<Pager> meant = new HashSet<>(stack.pagers());
    for (PagedAddress first : stack.calls()) {
      for (PagedAddress second : stack.calls()) {
        List<PagerCode> sent = List.of(first.code(), second.code());
        Reception heard = StackedPages.heard(first.channel(), sent, Duration.ZERO);
        for (DecoderGroup decoders :
            view.resolved().pagerPopulation().near(first.channel(), heard)) {
          if (first != second
              && decoders.nearlyAnswers(heard)
              && sent.stream()
                  .noneMatch(code -> decoders.answers(DistinctPage.heard(first.channel(), code)))) {
            decoders.monitoredAddresses().stream()
                .filter(monitored -> !meant.contains(monitored.pager()))
                .forEach(monitored -> woken.add(view.codes().at(monitored.source())));
          }
        }
      }
    }
    return woken;
  }

  private static Optional<PagingTarget> stackIn(ResolvedSystem resolved, Finding finding) {
    return finding.subjects().stream()
        .flatMap(name -> resolved.find(name).stream())
        .filter(target -> target.kind() == PagingTarget.TargetKind.STACK)
        .findFirst()
        .or(
            () ->
                EncoderCalls.of(resolved)
                    .all()
                    .filter(call -> call.preset().isPresent())
                    .map(EncoderCall::target)
                    .filter(
                        preset ->
                            preset.source() == finding.place().element()
                                && preset.entries().size() > 1)
                    .findFirst());
  }

  private List<Integer> inBase(AirView view, Collection<HeldCode> codes) {
    HeldCodes original = base.views().get(0).codes();
    Set<Integer> indexes = new TreeSet<>();
    codes.forEach(
        code -> original.twinOf(code, view.codes()).ifPresent(twin -> indexes.add(twin.index())));
    return List.copyOf(indexes);
  }
}
