package org.tonebench.analysis.margin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.proof.ExcusedPagers;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.NoisyAudio;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.render.RenderedSignal;

/** The key-ups of one call, which can be sent again and again with a disturbance. */
final class DisturbedPage {
  private static final int LEVEL_RATE = 24_000;
  private static final Duration NOISE_TAIL = Duration.ofMillis(500);

  private final PagerPopulation pagers;
  private final double indexReach;
  private final Optional<Channel> channel;
  private final List<Transmission> keyUps;
  private final List<Pager> meant;
  private final Set<Named> allowed = new HashSet<>();

  private record NarrowestTolerance(double percent) {
    static NarrowestTolerance of(ResolvedSystem resolved) {
      return new NarrowestTolerance(
          resolved.monitoredAddresses().stream()
              .mapToDouble(monitored -> monitored.limits().tolerance().percent())
              .min()
              .orElse(1));
    }
  }

  /** The key-ups have their guard and path. */
  DisturbedPage(
      ResolvedSystem resolved,
      PagingTarget target,
      Optional<Channel> channel,
      List<Transmission> keyUps) {
    pagers = resolved.pagerPopulation();
    indexReach =
        resolved.once(NarrowestTolerance.class, NarrowestTolerance::of).percent()
            * (PagerPopulation.MARGIN - 1);
    this.channel = channel;
    this.keyUps = keyUps;
    meant = target.pagers();
    allowed.addAll(
        resolved
            .find(target.name())
            .filter(whole -> whole.source() == target.source())
            .orElse(target)
            .pagers());
    Set<Named> excused = ExcusedPagers.of(resolved, target);
    if (!excused.isEmpty()) {
      // Only a pager that alerts already was accepted; one that a disturbance wakes was not.
      excused.retainAll(alerted(keyUps.stream().map(RadioLink::predict)));
      allowed.addAll(excused);
    }
  }

  Stream<PagerCode> codes() {
    return keyUps.stream().flatMap(keyUp -> keyUp.pages().stream()).map(Page::code);
  }

  boolean hasAudio() {
    return codes().findAny().isPresent() && codes().allMatch(code -> code.whyNoAudio().isEmpty());
  }

  boolean hasTones() {
    return codes().anyMatch(code -> !code.tones().isEmpty());
  }

  /** Whether its pagers decide on single tones, so that a disturbance needs no audio. */
  boolean isTonal() {
    return codes()
        .allMatch(code -> code.signatures().get(0) instanceof CodeSignature.ToneSignature);
  }

  /** How long the first key-up lasts. */
  Duration length() {
    return RadioLink.signal(keyUps.get(0)).length();
  }

  PagingHarm undisturbed() {
    return harm(keyUps.stream().map(RadioLink::predict));
  }

  PagingHarm drifted(double percent) {
    return harm(heardDrifted(percent));
  }

  /** Whether a stranger could wake at any drift that lies within {@code reach} of this one. */
  boolean nearsStranger(double percent, double reach) {
    return heardDrifted(percent)
        .anyMatch(
            heard ->
                pagers.near(channel, heard).stream()
                    .flatMap(group -> group.monitoredAddresses().stream())
                    .filter(monitored -> !allowed.contains(monitored.pager()))
                    .anyMatch(monitored -> answersWithin(monitored, heard, reach)));
  }

  /** How far beyond a pager's window the index still finds it, in percent. */
  double indexReach() {
    return indexReach;
  }

  /** Behind a vocoder a small drift can move a tone by a whole step. */
  private boolean answersWithin(MonitoredAddress monitored, Reception heard, double reach) {
    DecoderTolerances limits = monitored.limits();
    double percent = limits.tolerance().percent();
    return keyUps.get(0).path().hasVocoder()
        || limits.grid().isPresent()
        || monitored
            .rule()
            .answers(
                heard,
                limits.withTolerance(new Tolerance(percent + reach * (1.05 + percent / 100))));
  }

  /** The loss comes on top of whatever a path that opens late takes. */
  PagingHarm shortened(Duration lost) {
    return harm(
        keyUps.stream()
            .map(
                keyUp -> {
                  RadioPath path = keyUp.path();
                  Duration opens = Durations.max(leadOf(keyUp), path.opensAfter()).plus(lost);
                  return RadioLink.predict(
                      keyUp.withPath(
                          path.withOpening(Durations.min(opens, Duration.ofMinutes(1)))));
                }));
  }

  /** The power of the first page where it is loudest, as it leaves the encoder. */
  double power() {
    Transmission first = keyUps.get(0);
    int rate =
        first.pages().get(0).code().signal("").highestHertz() * 2 < LEVEL_RATE
            ? LEVEL_RATE
            : RenderedSignal.HIGHEST_RATE;
    SampleStream samples =
        RadioLink.render(first.withParts(first.pages().subList(0, 1)), rate).open();
    float[] block = new float[rate / 25];
    double loudest = 0;
    for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
      double sum = 0;
      for (int at = 0; at < count; at++) {
        sum += block[at] * block[at];
      }
      loudest = Math.max(loudest, sum / block.length);
    }
    return loudest;
  }

  /** What follows the last page is left out, since noise only costs time there. */
  PagingHarm inNoise(double noisePower) {
    return harm(
        keyUps.stream()
            .filter(keyUp -> !keyUp.pages().isEmpty())
            .map(
                keyUp -> {
                  Page last = keyUp.pages().get(keyUp.pages().size() - 1);
                  List<KeyUpPart> parts =
                      new ArrayList<>(
                          keyUp.parts().subList(0, keyUp.parts().lastIndexOf(last) + 1));
                  parts.add(Signal.silence(NOISE_TAIL));
                  return RadioLink.decode(
                      keyUp.withParts(parts), audio -> new NoisyAudio(audio, noisePower));
                }));
  }

  private Stream<Reception> heardDrifted(double percent) {
    boolean predicted =
        codes()
            .allMatch(
                code ->
                    code.tones().isEmpty()
                        || code.signatures().get(0) instanceof CodeSignature.ToneSignature);
    return keyUps.stream()
        .map(
            keyUp ->
                keyUp.withParts(
                    keyUp.parts().stream().map(part -> drifted(part, 1 + percent / 100)).toList()))
        .map(keyUp -> predicted ? RadioLink.predict(keyUp) : RadioLink.decode(keyUp));
  }

  private static KeyUpPart drifted(KeyUpPart part, double factor) {
    if (part instanceof Page page && page.code().tones().isEmpty()) {
      return part;
    }
    Signal signal = part instanceof Page page ? page.code().signal(page.message()) : (Signal) part;
    return new Signal(
        signal.segments().stream()
            .map(
                segment ->
                    segment instanceof SignalSegment.Tone tone
                        ? new SignalSegment.Tone(
                            tone.frequencies().stream()
                                .map(each -> new Frequency(each.hertz() * factor))
                                .toList(),
                            tone.length())
                        : segment)
            .toList());
  }

  private static Duration leadOf(Transmission keyUp) {
    return keyUp.parts().stream()
        .takeWhile(Signal.class::isInstance)
        .map(part -> ((Signal) part).length())
        .reduce(Duration.ZERO, Duration::plus);
  }

  private Set<Pager> alerted(Stream<Reception> heard) {
    return heard
        .flatMap(each -> pagers.answering(channel, each).stream())
        .map(MonitoredAddress::pager)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private PagingHarm harm(Stream<Reception> heard) {
    Set<Pager> alerted = alerted(heard);
    return new PagingHarm(
        meant.stream().filter(pager -> !alerted.contains(pager)).map(Pager::getName).toList(),
        alerted.stream().filter(pager -> !allowed.contains(pager)).map(Pager::getName).toList());
  }
}
