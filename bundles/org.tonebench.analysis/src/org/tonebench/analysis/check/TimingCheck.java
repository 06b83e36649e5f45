package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.timing.CodeTimings;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * Finds encoders that send a pager's tones in a timing that it does not accept: one finding for
 * each timing.
 */
final class TimingCheck {
  /**
   * A proposed timing is tried on this many of the missed pagers, and this many that the encoder
   * reaches now.
   */
  private static final int SAMPLE = 40;

  private final ResolvedSystem resolved;
  private final ConfiguredEncoder encoder;

  private record TimingMiss(PagedAddress address, PagerCode sent) {
    /**
     * The addresses that miss the page. A pager that alerts through another of its addresses is
     * left out, unless that is true of them all.
     */
    Stream<MonitoredAddress> missing(PagerPopulation pagerPopulation) {
      Reception heard = DistinctPage.heard(address.channel(), sent);
      Set<String> alerted =
          new HashSet<>(PagerPopulation.names(pagerPopulation.answering(address.channel(), heard)));
      List<MonitoredAddress> notAlerted =
          address.monitoredAddresses().stream()
              .filter(monitored -> !alerted.contains(monitored.pager().getName()))
              .toList();
      return notAlerted.isEmpty() ? address.monitoredAddresses().stream() : notAlerted.stream();
    }
  }

  private record TimingCause(
      Optional<TwoToneTiming> timing, boolean reachedByAnother, Optional<Waiver> waiver) {}

  private TimingCheck(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    this.resolved = resolved;
    this.encoder = encoder;
  }

  static List<Finding> run(ResolvedSystem resolved) {
    return resolved.encoders().stream()
        .flatMap(encoder -> new TimingCheck(resolved, encoder).findings())
        .toList();
  }

  private Stream<Finding> findings() {
    Map<TimingCause, List<TimingMiss>> misses = new LinkedHashMap<>();
    Set<String> reported = ReachCheck.reportedBy(encoder);
    for (PagingTarget target : resolved.targetsOn(encoder.channel())) {
      Optional<TimingMiss> miss =
          target.addresses().stream()
              .flatMap(
                  address ->
                      encoder.mistimed(address).map(sent -> new TimingMiss(address, sent)).stream())
              .findFirst();
      if (miss.isEmpty()
          || reported.contains(target.name())
          || encoder.keysFor(target).isPresent()) {
        continue;
      }
      boolean reached =
          resolved.encodersHeardBy(target).stream()
              .anyMatch(other -> other.keysFor(target).isPresent());
      boolean told =
          !encoder.declaration().getPages().isEmpty() && encoder.isToldToPage(target.name());
      if (told || !reached || encoder.declaration().getPages().isEmpty()) {
        misses
            .computeIfAbsent(
                new TimingCause(
                    CodeTimings.of(miss.get().sent()),
                    reached && !told,
                    resolved
                        .acceptedCases()
                        .naming(PlanFinding.ENCODER_TIMING, target.name())
                        .findFirst()),
                key -> new ArrayList<>())
            .add(miss.get());
      }
    }
    return misses.entrySet().stream().map(entry -> finding(entry.getKey(), entry.getValue()));
  }

  private Finding finding(TimingCause cause, List<TimingMiss> misses) {
    TimingMiss first = misses.get(0);
    List<MonitoredAddress> missing =
        misses.stream().flatMap(miss -> miss.missing(resolved.pagerPopulation())).toList();
    List<String> names = PagerPopulation.names(missing);
    List<String> groups =
        missing.stream().flatMap(monitored -> monitored.group().stream()).distinct().toList();
    Optional<ModelPlace> setting = cause.timing().flatMap(this::settingOf);
    List<PagedAddress> sample = misses.stream().limit(SAMPLE).map(TimingMiss::address).toList();
    Optional<String> workingTiming =
        working(sample, setting).or(() -> working(List.of(first.address()), setting));
    String sent =
        cause.timing().map(timing -> "timing " + timing.name()).orElse(first.sent().text());
    String message =
        encoder.name()
            + " sends "
            + sent
            + " ("
            + CodeTimings.lengths(first.sent())
            + "), which "
            + EnglishText.and(names)
            + " will not accept"
            + (groups.isEmpty()
                ? ""
                : " (the call to " + EnglishText.and(groups) + " is among the pages)")
            + "; "
            + workingTiming
                .map(
                    name ->
                        "timing "
                            + name
                            + " works"
                            + (working(sample, setting).isPresent()
                                ? ""
                                : " for " + first.address().name()))
                .orElse(
                    first.address().name()
                        + " needs "
                        + first.address().text()
                        + " ("
                        + CodeTimings.lengths(first.address().code())
                        + ")");
    boolean atEncoder = WholeSystem.fileOf(encoder.declaration()) == resolved.system().root();
    ModelPlace place =
        atEncoder
            ? setting.orElse(ModelPlace.of(encoder.declaration()))
            : ModelPlace.of(misses.get(misses.size() - 1).address().source());
    Finding finding =
        Finding.of(PlanFinding.ENCODER_TIMING, place, message)
            .about(Stream.of(List.of(encoder.name()), names, groups).flatMap(List::stream).toList())
            .as(cause.reachedByAnother() ? Severity.WARNING : Severity.ERROR);
    return setting.isPresent() && workingTiming.isPresent()
        ? finding.with(
            SuggestedFix.replacing(
                "Use timing " + workingTiming.get(), setting.get(), workingTiming.get()))
        : finding;
  }

  /**
   * A timing that all these pagers accept and that the encoder can send. Of several, it is the one
   * that loses the fewest pagers that are reached now.
   */
  private Optional<String> working(List<PagedAddress> addresses, Optional<ModelPlace> setting) {
    ToneCharts charts = resolved.system().charts();
    List<ToneTiming> timings = new ArrayList<>(CodeTimings.accepted(charts, addresses.get(0)));
    addresses.forEach(address -> timings.retainAll(CodeTimings.accepted(charts, address)));
    if (setting.isEmpty()) {
      return timings.stream().findFirst().map(SourceSyntax::name);
    }
    List<PagedAddress> reached =
        resolved.targetsOn(encoder.channel()).stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> encoder.keysFor(address).isPresent())
            .limit(SAMPLE)
            .toList();
    Map<ToneTiming, Long> lost = new LinkedHashMap<>();
    for (ToneTiming timing : timings) {
      ConfiguredEncoder trial = tried(setting.get(), timing);
      if (errors(trial) <= errors(encoder)
          && addresses.stream().allMatch(address -> trial.keysFor(address).isPresent())) {
        lost.put(
            timing, reached.stream().filter(address -> trial.keysFor(address).isEmpty()).count());
      }
    }
    return lost.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .map(best -> SourceSyntax.name(best.getKey()));
  }

  private static long errors(ConfiguredEncoder encoder) {
    return encoder.configuration().findings().stream().filter(Finding::isError).count();
  }

  private ConfiguredEncoder tried(ModelPlace setting, ToneTiming timing) {
    var copier = new EcoreUtil.Copier();
    var changed = (Encoder) copier.copy(encoder.declaration());
    copier.copyReferences();
    Objects.requireNonNull(copier.get(setting.element())).eSet(setting.feature(), timing);
    return resolved.withSettings(encoder, changed);
  }

  /** Where the encoder's text names a timing, if it does so just once. */
  private Optional<ModelPlace> settingOf(TwoToneTiming sent) {
    List<EObject> settings = new ArrayList<>(List.of(encoder.declaration()));
    encoder.declaration().eAllContents().forEachRemaining(settings::add);
    List<ModelPlace> places = new ArrayList<>();
    for (EObject setting : settings) {
      for (EReference reference : setting.eClass().getEAllReferences()) {
        if (setting.eGet(reference) instanceof ToneTiming timing
            && SourceSyntax.name(timing).equals(sent.name())) {
          places.add(ModelPlace.of(setting, reference));
        }
      }
    }
    return places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty();
  }
}
