package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.TwoToneKeying;
import org.tonebench.devices.model15.format.WrittenChart;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.model.address.ReachSpeed;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.DiagonalPlace;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.ReachCalls;
import org.tonebench.model.model15.ReachOrder;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.reach.ReachCode;

/** Every choice of values for the switch settings that are not written, the best first. */
final class SwitchCandidates {
  private static final Model15Factory FACTORY = Model15Factory.eINSTANCE;
  private final EncoderDraft draft;
  private final List<PagedAddress> addresses;
  private final ToneCharts charts;
  private final Optional<TwoToneOrder> twoTone;
  private final Optional<ReachOrder> reach;
  private final List<FormatOrder> others = new ArrayList<>();

  /** For each use of the diagonal, the unit with each timing. */
  private final List<List<Model15>> units = new ArrayList<>();

  /**
   * One such choice.
   *
   * @param unit holds the settings that the formats share
   */
  record SwitchCandidate(Model15 unit, List<FormatOrder> formats) {
    /** Those of its formats that can be supplied; what is wrong with others is reported later. */
    List<FormatSlot> slots() {
      return formats.stream()
          .flatMap(format -> OrderedFormat.of(format, unit).slots().stream())
          .toList();
    }

    boolean agrees() {
      return SwitchAssignment.agree(unit, formats);
    }
  }

  /** Candidates that differ only in timing, and so have the same keys. */
  record CandidateFamily(List<Model15> units, List<FormatOrder> formats) {
    List<FormatSlot> slots() {
      return new SwitchCandidate(units.get(0), formats).slots();
    }

    Stream<SwitchCandidate> members() {
      return units.stream()
          .map(unit -> new SwitchCandidate(unit, formats))
          .filter(SwitchCandidate::agrees);
    }
  }

  SwitchCandidates(EncoderDraft draft, List<RequiredTarget> paged, ToneCharts charts) {
    this.draft = draft;
    this.charts = charts;
    addresses = paged.stream().flatMap(each -> each.addresses().stream()).toList();
    twoTone =
        draft.formats(TwoToneOrder.class).stream()
            .min(Comparator.comparing(order -> !isOpen(order)));
    reach = draft.formats(ReachOrder.class).stream().findFirst();
    others.addAll(draft.formats(SwitchedOrder.class));
    twoTone.ifPresent(others::remove);
    reach.ifPresent(others::remove);
    List<ToneTiming> timings = timings();
    diagonals()
        .forEach(
            unit ->
                units.add(
                    timings.stream()
                        .map(timing -> with(unit, copy -> copy.setTiming(timing)))
                        .toList()));
  }

  /** Fewest formats first, then fewest keys. */
  Stream<CandidateFamily> families() {
    List<List<FormatOrder>> twoTones =
        choices(
            twoTone,
            draft.formats(PlectronOrder.class).isEmpty() && wants(RequiredTarget::isTwoTone),
            FACTORY::createTwoToneOrder,
            this::twoTones);
    return choices(
            reach, wants(ReachCode.class::isInstance), FACTORY::createReachOrder, this::reaches)
        .stream()
        .flatMap(
            second ->
                twoTones.stream()
                    .map(first -> Stream.of(first, second, others).flatMap(List::stream).toList()))
        .flatMap(formats -> units.stream().map(timed -> new CandidateFamily(timed, formats)));
  }

  /** Puts a candidate's settings into the draft, whose written formats keep their places. */
  void adopt(SwitchCandidate chosen) {
    Model15 unit = draft.unit();
    for (FormatOrder format : chosen.formats()) {
      Optional<? extends FormatOrder> written = format instanceof TwoToneOrder ? twoTone : reach;
      if (!others.contains(format)) {
        written.ifPresentOrElse(
            order -> FactoryFormats.fill(order, format), () -> unit.getFormats().add(format));
      }
    }
    SwitchField.of(chosen.unit(), chosen.formats()).stream()
        .filter(field -> field.owner() == chosen.unit() && field.isSet())
        .forEach(field -> unit.eSet(field.feature(), chosen.unit().eGet(field.feature())));
  }

  private boolean wants(Predicate<PagerCode> kind) {
    return addresses.stream().map(PagedAddress::code).anyMatch(kind);
  }

  /**
   * The variants of a written format. Where none is written: first no such format, then the
   * variants of a new one.
   */
  private static <F extends FormatOrder> List<List<FormatOrder>> choices(
      Optional<F> written, boolean wanted, Supplier<F> blank, Function<F, Stream<F>> variants) {
    Stream<List<FormatOrder>> present =
        written.or(() -> wanted ? Optional.of(blank.get()) : Optional.empty()).stream()
            .flatMap(variants)
            .map(List::<FormatOrder>of);
    return (written.isPresent()
            ? present
            : Stream.concat(Stream.of(List.<FormatOrder>of()), present))
        .toList();
  }

  static boolean isOpen(TwoToneOrder order) {
    return order.getPlan() == null
        && order.getFirstGroup() == null
        && !order.isFirstSilent()
        && order.getCapacity() != CallCapacity.UNIVERSAL;
  }

  private Stream<TwoToneOrder> twoTones(TwoToneOrder written) {
    if (!isOpen(written)) {
      return Stream.of(written);
    }
    List<ToneGroup> groups =
        written.isPreset() ? charts.toneGroups() : TwoToneKeying.standardGroups();
    List<List<ToneGroup>> pairs =
        groups.stream()
            .flatMap(first -> groups.stream().map(second -> List.of(first, second)))
            .toList();
    // Plans that the factory has to supply come last.
    List<CodePlan> plans =
        charts.plans().stream()
            .sorted(
                Comparator.comparing(
                    plan -> SettingWords.isCustom(plan) || plan == BuiltInCatalog.plan("Special")))
            .toList();
    return Stream.of(
            mostWritten(pairs, address -> Optional.of(WrittenChart.groupsOf(address.source())))
                .map(
                    pair ->
                        with(
                            written,
                            order -> {
                              order.setCapacity(CallCapacity.HUNDRED);
                              order.setFirstGroup(pair.get(0));
                              order.setSecondGroup(pair.get(1));
                            })),
            mostWritten(plans, address -> WrittenChart.planOf(address.source()))
                .map(
                    plan ->
                        with(
                            written,
                            order -> {
                              order.setCapacity(CallCapacity.THOUSAND);
                              order.setPlan(plan);
                            })),
            Stream.of(with(written, order -> order.setCapacity(CallCapacity.UNIVERSAL))))
        .flatMap(orders -> orders)
        .filter(
            order ->
                written.getCapacity() == CallCapacity.OPEN
                    || written.getCapacity() == order.getCapacity());
  }

  private Stream<ReachOrder> reaches(ReachOrder written) {
    List<ReachSpeed> speeds =
        written.isSetSpeed()
            ? List.of(written.getSpeed())
            : mostWritten(
                    ReachSpeed.VALUES,
                    address ->
                        address.code() instanceof ReachCode code
                            ? Optional.of(code.slow() ? ReachSpeed.SLOW : ReachSpeed.FAST)
                            : Optional.empty())
                .toList();
    List<ReachCalls> calls = written.isSetCalls() ? List.of(written.getCalls()) : ReachCalls.VALUES;
    return speeds.stream()
        .flatMap(
            speed ->
                calls.stream()
                    .map(
                        kind ->
                            with(
                                written,
                                order -> {
                                  order.setSpeed(speed);
                                  order.setCalls(kind);
                                })));
  }

  private List<ToneTiming> timings() {
    if (draft.unit().getTiming() != null) {
      return List.of(draft.unit().getTiming());
    }
    Map<ToneTiming, Long> votes = new HashMap<>();
    for (ToneTiming timing : SwitchAssignment.timings()) {
      TwoToneTiming lengths = ToneCharts.valueOf(timing);
      votes.put(
          timing,
          addresses.stream()
              .map(PagedAddress::code)
              .filter(code -> RequiredTarget.keepsLengths(code, lengths))
              .mapToLong(
                  code -> RequiredTarget.timingOf(code).equals(Optional.of(lengths)) ? 1001 : 1000)
              .sum());
    }
    return SwitchAssignment.timings().stream()
        .sorted(Comparator.comparing(timing -> -votes.get(timing)))
        .toList();
  }

  private List<Model15> diagonals() {
    Model15 written = draft.unit();
    List<Model15> all = new ArrayList<>();
    for (DiagonalUse use :
        written.isSetDiagonal()
            ? List.of(written.getDiagonal())
            : List.of(DiagonalUse.OFF, DiagonalUse.ON)) {
      for (DiagonalPlace place :
          written.isSetPlacement() || use == DiagonalUse.OFF
              ? List.of(written.getPlacement())
              : DiagonalPlace.VALUES) {
        all.add(
            with(
                FACTORY.createModel15(),
                unit -> {
                  unit.setMake(written.getMake());
                  unit.setDiagonal(use);
                  unit.setPlacement(place);
                }));
      }
    }
    return all;
  }

  /** Puts first the charts that most addresses are written in, so that keys match capcodes. */
  private <T> Stream<T> mostWritten(List<T> all, Function<PagedAddress, Optional<T>> written) {
    Map<T, Integer> votes = new HashMap<>();
    addresses.forEach(
        address -> written.apply(address).ifPresent(each -> votes.merge(each, 1, Integer::sum)));
    return all.stream().sorted(Comparator.comparing(each -> -votes.getOrDefault(each, 0)));
  }

  private static <T extends EObject> T with(T original, Consumer<T> change) {
    T copy = EcoreUtil.copy(original);
    change.accept(copy);
    return copy;
  }
}
