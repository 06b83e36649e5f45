package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.morse.MorseCode;
import org.tonebench.signal.path.VocoderKind;
import org.tonebench.signal.radio.PredictionLimits;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Tries each key-up of each encoder whole. It reports what the pages alone do not explain, since
 * {@link ConflictSearch} and {@link StackSearch} report the rest.
 */
public final class KeyUpSearch {
  /** Stands for a page that has no tones, or that is left out. */
  private static final Signal NO_PAGE = Signal.silence(Duration.ofSeconds(1));

  /** A siren stays no longer than this within a pager's tolerance, where it turns. */
  private static final double SIREN_TURN_SECONDS = 0.03;

  private final ResolvedSystem resolved;
  private final boolean hasHastyPager;
  private final Map<KeyUpCause, List<EncoderCall>> found = new LinkedHashMap<>();

  /** What is heard of key-ups that many calls share, such as a station ID. */
  private final Map<Transmission, Reception> withoutPages = new HashMap<>();

  private record KeyUpCause(
      ConfiguredEncoder encoder,
      FalsingFinding kind,
      Severity severity,
      String cause,
      List<MonitoredAddress> pagers) {}

  private KeyUpSearch(ResolvedSystem resolved) {
    this.resolved = resolved;
    hasHastyPager =
        resolved.pagerPopulation().decoderGroups().stream()
            .map(DecoderGroup::first)
            .anyMatch(KeyUpSearch::isHasty);
  }

  /** One conflict for each cause and pager, however many calls share it. */
  public static List<KeyUpConflict> of(ResolvedSystem resolved) {
    if (resolved.encoders().isEmpty()) {
      return List.of();
    }
    var search = new KeyUpSearch(resolved);
    EncoderCalls.of(resolved)
        .all()
        .forEach(
            call ->
                call.keyUps().stream()
                    .flatMap(KeyUpSearch::lateAndOpen)
                    .flatMap(keyUp -> keyUp.path().onEachGrid().stream().map(keyUp::withPath))
                    .forEach(keyUp -> search.tryWhole(call, keyUp)));
    return search.found.entrySet().stream()
        .map(
            each ->
                new KeyUpConflict(
                    each.getKey().kind(),
                    each.getKey().severity(),
                    each.getKey().cause(),
                    each.getValue(),
                    each.getKey().pagers()))
        .toList();
  }

  /** A late opening must not hide what falses further into a stack, or once it is mended. */
  private static Stream<Transmission> lateAndOpen(Transmission keyUp) {
    return keyUp.path().opensAfter().isZero()
        ? Stream.of(keyUp)
        : Stream.of(keyUp, keyUp.withPath(keyUp.path().opened()));
  }

  private void tryWhole(EncoderCall call, Transmission keyUp) {
    boolean unusual = !call.addresses().stream().allMatch(address -> isUsual(call, address));
    if (!unusual && keyUp.pages().size() <= call.addresses().size() && !keyUp.hasSounds()) {
      return;
    }
    boolean tonal =
        unusual || keyUp.pages().stream().anyMatch(page -> !page.code().tones().isEmpty());
    Reception heard =
        tonal
            ? hear(keyUp)
            : withoutPages.computeIfAbsent(
                changed(keyUp, part -> part instanceof Page ? NO_PAGE : part), RadioLink::predict);
    Set<Pager> meant = call.meant(resolved);
    for (DecoderGroup decoderGroup :
        resolved.pagerPopulation().near(call.encoder().channel(), heard)) {
      List<MonitoredAddress> strangers =
          decoderGroup.monitoredAddresses().stream()
              .filter(monitored -> !meant.contains(monitored.pager()))
              .toList();
      if (!strangers.isEmpty() && decoderGroup.answers(heard)) {
        explain(call, keyUp, FalsingFinding.KEY_UP_FALSING, decoderGroup::answers, strangers);
      } else if (!strangers.isEmpty() && decoderGroup.nearlyAnswers(heard)) {
        explain(call, keyUp, FalsingFinding.KEY_UP_RISK, decoderGroup::nearlyAnswers, strangers);
      }
    }
    if (tonal) {
      findMissed(call, keyUp, heard);
    }
  }

  /** A prediction holds only steady tones, so a siren is listened to if any pager could take it. */
  private Reception hear(Transmission keyUp) {
    return hasHastyPager && keyUp.parts().stream().anyMatch(KeyUpSearch::isSweep)
        ? RadioLink.decode(keyUp)
        : PredictionLimits.heard(keyUp);
  }

  private static boolean isHasty(MonitoredAddress monitored) {
    return monitored.code() instanceof TimedCode code
        && code.signal("").steadyTones().stream()
            .anyMatch(
                tone ->
                    Durations.seconds(tone.length()) * monitored.limits().toneShare()
                        <= SIREN_TURN_SECONDS);
  }

  private static boolean isSweep(KeyUpPart part) {
    return part instanceof Signal sound
        && sound.segments().stream().anyMatch(SignalSegment.Sweep.class::isInstance);
  }

  private void explain(
      EncoderCall call,
      Transmission keyUp,
      FalsingFinding kind,
      Predicate<Reception> answers,
      List<MonitoredAddress> strangers) {
    if (!answers.test(hear(pagesOnly(call, keyUp)))) {
      report(call, keyUp, kind, causeOf(keyUp, answers, strangers.get(0)), strangers);
      return;
    }
    ConfiguredEncoder encoder = call.encoder();
    call.addresses().stream()
        .filter(address -> !isUsual(call, address))
        .filter(address -> answers.test(DistinctPage.heard(encoder.channel(), address.code())))
        .filter(
            address ->
                address.source() == encoder.declaration()
                    || !answers.test(DistinctPage.heard(address.channel(), address.code())))
        .findFirst()
        .ifPresent(
            address ->
                report(
                    call,
                    keyUp,
                    kind,
                    "the page " + address.text() + " as it sends it",
                    strangers));
  }

  /** Whether a page is one of the system's distinct pages, with the same guard and path. */
  private static boolean isUsual(EncoderCall call, PagedAddress address) {
    ConfiguredEncoder encoder = call.encoder();
    return address.source() != encoder.declaration()
        && (address.channel().equals(encoder.channel()) || encoder.variantOf(address).isPresent());
  }

  private void findMissed(EncoderCall call, Transmission keyUp, Reception heard) {
    List<MonitoredAddress> silent =
        call.addresses().stream()
            .flatMap(address -> address.monitoredAddresses().stream())
            .filter(monitored -> !monitored.answers(heard))
            .toList();
    if (silent.isEmpty()) {
      return;
    }
    Reception plain = hear(pagesOnly(call, keyUp));
    Set<String> alerted =
        Set.copyOf(
            PagerPopulation.names(
                resolved.pagerPopulation().answering(call.encoder().channel(), heard)));
    List<MonitoredAddress> missed =
        silent.stream()
            .filter(monitored -> monitored.answers(plain))
            .filter(monitored -> !alerted.contains(monitored.pager().getName()))
            .toList();
    if (!missed.isEmpty()) {
      report(
          call, keyUp, FalsingFinding.MISSED_PAGE, "what follows runs into the page and", missed);
    }
  }

  private void report(
      EncoderCall call,
      Transmission keyUp,
      FalsingFinding kind,
      String cause,
      List<MonitoredAddress> pagers) {
    MonitoredAddress first = pagers.get(0);
    boolean needsVocoder =
        kind == FalsingFinding.KEY_UP_FALSING
            && keyUp.path().hasVocoder()
            && !first
                .rule()
                .answers(
                    RadioLink.predict(keyUp.withPath(keyUp.path().withVocoder(VocoderKind.NONE))),
                    first.limits().withGrid(Optional.empty()));
    List<EncoderCall> calls =
        found.computeIfAbsent(
            new KeyUpCause(
                call.encoder(),
                kind,
                needsVocoder ? VocoderEffect.severityOn(call.encoder().channel()) : kind.severity(),
                needsVocoder ? cause + ", behind the vocoder," : cause,
                pagers),
            key -> new ArrayList<>());
    // One call is tried over several paths.
    if (calls.isEmpty() || calls.get(calls.size() - 1) != call) {
      calls.add(call);
    }
  }

  /** Names the first sound without which, and all after it, the pager would stay silent. */
  private String causeOf(Transmission keyUp, Predicate<Reception> answers, MonitoredAddress woken) {
    List<KeyUpPart> parts = keyUp.parts();
    int last = 0;
    while (last < parts.size() - 1
        && !answers.test(hear(keyUp.withParts(parts.subList(0, last + 1))))) {
      last++;
    }
    boolean repeat =
        parts.get(last) instanceof Page && parts.subList(0, last).contains(parts.get(last));
    while (!repeat && last > 0 && !isSound(parts.get(last))) {
      last--;
    }
    if (repeat || !(parts.get(last) instanceof Signal sound)) {
      return "the repeat of the page";
    }
    List<Frequency> own = woken.code().tones();
    return sound.steadyTones().stream()
        .map(HeardTone::frequency)
        .min(
            Comparator.comparingDouble(
                tone -> own.stream().mapToDouble(tone::percentFrom).min().orElse(0)))
        .map(tone -> "the " + tone + " of " + nameOf(sound))
        .orElse(nameOf(sound));
  }

  private static String nameOf(Signal sound) {
    return Stream.of(AlertTone.BEEP, AlertTone.SIREN, AlertTone.WARBLE)
        .filter(
            alert -> Collections.indexOfSubList(sound.segments(), alert.signal().segments()) >= 0)
        .findFirst()
        .map(alert -> "its " + alert.kind().name().toLowerCase(Locale.ROOT) + " alert")
        .orElse(MorseCode.isIn(sound) ? "its station ID" : "its alert");
  }

  /** The key-up with silence in place of every sound, and with no repeat. */
  private static Transmission pagesOnly(EncoderCall call, Transmission keyUp) {
    Set<KeyUpPart> sent = new HashSet<>();
    boolean repeats = keyUp.pages().size() > call.addresses().size();
    return changed(
        keyUp,
        part -> {
          if (part instanceof Signal sound) {
            return Signal.silence(sound.length());
          }
          return sent.add(part) || !repeats ? part : NO_PAGE;
        });
  }

  private static Transmission changed(Transmission keyUp, UnaryOperator<KeyUpPart> change) {
    return keyUp.withParts(keyUp.parts().stream().map(change).toList());
  }

  private static boolean isSound(KeyUpPart part) {
    return part instanceof Signal signal && !signal.isSilent();
  }
}
