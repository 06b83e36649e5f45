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
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Timings;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Watch;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Waiver;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Reception;

/**
 * Finds encoders that send a pager's tones in a timing that it does not accept: one finding a
 * timing.
 */
final class TimingCheck {
  /** A timing is tried on so many of the pagers, and on so many that the encoder reaches now. */
  private static final int SAMPLE = 40;

  private final Network network;
  private final Unit unit;

  private record Miss(Destination address, Code sent) {
    /**
     * Leaves out the members whom the page alerts through another address, if any others remain.
     */
    Stream<Watch> deaf(Audience audience) {
      Reception heard = Sound.heard(address.channel(), sent);
      Set<String> alerted =
          new HashSet<>(Audience.names(audience.answering(address.channel(), heard)));
      List<Watch> asleep =
          address.watches().stream()
              .filter(watch -> !alerted.contains(watch.pager().getName()))
              .toList();
      return asleep.isEmpty() ? address.watches().stream() : asleep.stream();
    }
  }

  private record Cause(
      Optional<Timing> timing, boolean reachedByAnother, Optional<Waiver> waiver) {}

  private TimingCheck(Network network, Unit unit) {
    this.network = network;
    this.unit = unit;
  }

  static List<Finding> run(Network network) {
    return network.units().stream()
        .flatMap(unit -> new TimingCheck(network, unit).findings())
        .toList();
  }

  private Stream<Finding> findings() {
    Map<Cause, List<Miss>> misses = new LinkedHashMap<>();
    Set<String> judged = ReachCheck.judgedBy(unit);
    for (Target target : network.targets()) {
      Optional<Miss> miss =
          target.addresses().stream()
              .flatMap(
                  address -> unit.mistimed(address).map(sent -> new Miss(address, sent)).stream())
              .findFirst();
      if (miss.isEmpty() || judged.contains(target.name()) || unit.keysFor(target).isPresent()) {
        continue;
      }
      boolean reached =
          network.units().stream().anyMatch(other -> other.keysFor(target).isPresent());
      boolean told = !unit.encoder().getPages().isEmpty() && unit.isToldToPage(target.name());
      if (told || !reached || unit.encoder().getPages().isEmpty()) {
        misses
            .computeIfAbsent(
                new Cause(
                    Timings.of(miss.get().sent()),
                    reached && !told,
                    network
                        .waivers()
                        .naming(PlanFinding.ENCODER_TIMING, target.name())
                        .findFirst()),
                key -> new ArrayList<>())
            .add(miss.get());
      }
    }
    return misses.entrySet().stream().map(entry -> finding(entry.getKey(), entry.getValue()));
  }

  private Finding finding(Cause cause, List<Miss> misses) {
    Miss first = misses.get(0);
    List<Watch> deaf = misses.stream().flatMap(miss -> miss.deaf(network.audience())).toList();
    List<String> names = Audience.names(deaf);
    List<String> groups =
        deaf.stream().flatMap(watch -> watch.group().stream()).distinct().toList();
    Optional<Place> setting = cause.timing().flatMap(this::settingOf);
    List<Destination> sample = misses.stream().limit(SAMPLE).map(Miss::address).toList();
    Optional<String> cure =
        working(sample, setting).or(() -> working(List.of(first.address()), setting));
    String sent =
        cause.timing().map(timing -> "timing " + timing.name()).orElse(first.sent().text());
    String message =
        unit.name()
            + " sends "
            + sent
            + " ("
            + Timings.lengths(first.sent())
            + "), which "
            + Words.and(names)
            + " will not accept"
            + (groups.isEmpty()
                ? ""
                : " (the call to " + Words.and(groups) + " is among the pages)")
            + "; "
            + cure.map(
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
                        + Timings.lengths(first.address().code())
                        + ")");
    boolean atEncoder = WholeSystem.fileOf(unit.encoder()) == network.system().root();
    Place place =
        atEncoder
            ? setting.orElse(Place.of(unit.encoder()))
            : Place.of(misses.get(misses.size() - 1).address().source());
    Finding finding =
        Finding.of(PlanFinding.ENCODER_TIMING, place, message)
            .about(Stream.of(List.of(unit.name()), names, groups).flatMap(List::stream).toList())
            .as(cause.reachedByAnother() ? Severity.WARNING : Severity.ERROR);
    return setting.isPresent() && cure.isPresent()
        ? finding.with(Fix.replacing("Use timing " + cure.get(), setting.get(), cure.get()))
        : finding;
  }

  /** A timing that all accept and the make can send; at best one that loses no other pager. */
  private Optional<String> working(List<Destination> addresses, Optional<Place> setting) {
    Charts charts = network.system().charts();
    List<ToneTiming> timings = new ArrayList<>(Timings.accepted(charts, addresses.get(0)));
    addresses.forEach(address -> timings.retainAll(Timings.accepted(charts, address)));
    if (setting.isEmpty()) {
      return timings.stream().findFirst().map(Syntax::name);
    }
    List<Destination> reached =
        network.targets().stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> unit.keysFor(address).isPresent())
            .limit(SAMPLE)
            .toList();
    Map<ToneTiming, Long> lost = new LinkedHashMap<>();
    for (ToneTiming timing : timings) {
      Unit trial = tried(setting.get(), timing);
      if (errors(trial) <= errors(unit)
          && addresses.stream().allMatch(address -> trial.keysFor(address).isPresent())) {
        lost.put(
            timing, reached.stream().filter(address -> trial.keysFor(address).isEmpty()).count());
      }
    }
    return lost.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .map(best -> Syntax.name(best.getKey()));
  }

  private static long errors(Unit unit) {
    return unit.setup().findings().stream().filter(Finding::isError).count();
  }

  private Unit tried(Place setting, ToneTiming timing) {
    var copier = new EcoreUtil.Copier();
    var changed = (Encoder) copier.copy(unit.encoder());
    copier.copyReferences();
    Objects.requireNonNull(copier.get(setting.element())).eSet(setting.feature(), timing);
    return network.trial(unit, changed);
  }

  /** Where the encoder's text names a timing, if it does so just once. */
  private Optional<Place> settingOf(Timing sent) {
    List<EObject> settings = new ArrayList<>(List.of(unit.encoder()));
    unit.encoder().eAllContents().forEachRemaining(settings::add);
    List<Place> places = new ArrayList<>();
    for (EObject setting : settings) {
      for (EReference reference : setting.eClass().getEAllReferences()) {
        if (setting.eGet(reference) instanceof ToneTiming timing
            && Syntax.name(timing).equals(sent.name())) {
          places.add(Place.of(setting, reference));
        }
      }
    }
    return places.size() == 1 ? Optional.of(places.get(0)) : Optional.empty();
  }
}
