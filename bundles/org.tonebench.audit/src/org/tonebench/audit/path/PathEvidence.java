package org.tonebench.audit.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tonebench.analysis.path.KeyUpDelays;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.CodeMatch;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.recording.measure.AudioQuality;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.VocoderKind;

/** Collects the levels and lengths of known tones, for each frequency that was recorded. */
public final class PathEvidence {
  /** A page begins a key-up if the channel was quiet for longer than a stack's usual gap. */
  private static final Duration QUIET = Duration.ofMillis(1500);

  /** A first tone that is short by less than this is whole, as far as can be measured. */
  private static final long LEAST_CUT_MILLIS = 40;

  private static final int MOST_OPENINGS = 1000;

  /** The sum and the count of the levels at each pitch, and how late each key-up began. */
  private static final class CarrierEvidence {
    final Map<Frequency, DoubleSummaryStatistics> levels = new TreeMap<>();
    final List<Duration> openings = new ArrayList<>();
    int wholeOpenings;
    int overdriven;
    Optional<Channel> channel = Optional.empty();
  }

  private final AuditScope scope;
  private final Map<Optional<Object>, CarrierEvidence> byCarrier = new LinkedHashMap<>();
  private final CarrierEvidence testTones = new CarrierEvidence();
  private Optional<Duration> lastEnd = Optional.empty();

  public PathEvidence(AuditScope scope) {
    this.scope = scope;
  }

  public void add(AuditedPage page) {
    boolean afterQuiet =
        lastEnd.filter(end -> page.start().minus(end).compareTo(QUIET) < 0).isEmpty();
    lastEnd = Optional.of(page.end());
    // The two tones of a DTMF key leave the encoder at different levels, so they tell nothing.
    page.match()
        .filter(match -> !match.designed().isEmpty())
        .ifPresent(
            match -> {
              Optional<Channel> channel = match.page().channel();
              CarrierEvidence evidence =
                  byCarrier.computeIfAbsent(
                      ChannelGuards.carrier(channel), key -> new CarrierEvidence());
              evidence.channel = evidence.channel.or(() -> channel);
              if (!match.vocoded()) {
                addLevels(evidence, page.measured(), match.tones());
              }
              addOpening(evidence, page, match, afterQuiet);
            });
  }

  public void addTestTones(MeasuredPage measured, List<Frequency> nominal) {
    addLevels(
        testTones,
        measured,
        IntStream.range(0, nominal.size())
            .mapToObj(
                at -> new CodeMatch.MatchedTone(at, nominal.get(at), measured.tones().get(at)))
            .toList());
  }

  /** One for each frequency on which tones were measured. */
  public List<PathProposal> proposals() {
    if (byCarrier.isEmpty() && !testTones.levels.isEmpty()) {
      List<Channel> channels = scope.resolved().system().all(PagingSystem::getChannels);
      testTones.channel =
          scope
              .channel()
              .or(() -> channels.stream().findFirst().filter(any -> channels.size() == 1));
      return List.of(proposal(testTones, Map.of()));
    }
    // Test tones name no channel, so they count only where one frequency was recorded.
    return byCarrier.values().stream()
        .map(evidence -> proposal(evidence, byCarrier.size() == 1 ? testTones.levels : Map.of()))
        .toList();
  }

  private static void addLevels(
      CarrierEvidence evidence, MeasuredPage page, List<CodeMatch.MatchedTone> tones) {
    if (page.quality().filter(AudioQuality::isOverdriven).isPresent()) {
      evidence.overdriven++;
      return;
    }
    for (CodeMatch.MatchedTone tone : tones) {
      // Whole hertz keep the number of pitches bounded.
      var pitch = new Frequency(Math.round(tone.reading().tone().frequency().hertz()));
      tone.reading()
          .level()
          .ifPresent(
              level ->
                  evidence
                      .levels
                      .computeIfAbsent(pitch, key -> new DoubleSummaryStatistics())
                      .accept(level.value()));
    }
  }

  /** A path that opens late shortens the first tone alone. So does the start of the recording. */
  private void addOpening(
      CarrierEvidence evidence, AuditedPage page, CodeMatch match, boolean afterQuiet) {
    if (match.lacksTone()
        || match.tones().size() < 2
        || page.start().toMillis() < LEAST_CUT_MILLIS) {
      return;
    }
    Duration cut = shortBy(match, 0);
    if (cut.toMillis() < LEAST_CUT_MILLIS) {
      evidence.wholeOpenings += afterQuiet ? 1 : 0;
    } else if (shortBy(match, match.tones().size() - 1).abs().toMillis() < LEAST_CUT_MILLIS
        && evidence.openings.size() < MOST_OPENINGS) {
      evidence.openings.add(cut.plus(keyUpDelay(page.calls().get(0).address())));
    }
  }

  private static Duration shortBy(CodeMatch match, int place) {
    return match
        .designed()
        .get(place)
        .length()
        .minus(match.tones().get(place).reading().tone().length());
  }

  /** The longest of the encoders that may have sent the page, which gives the latest opening. */
  private Duration keyUpDelay(PagedAddress address) {
    return scope.encoders().stream()
        .flatMap(
            encoder ->
                encoder.keysFor(address).stream()
                    .flatMap(keys -> encoder.configuration().keyUps(keys.keys()).stream()))
        .map(KeyUpDelays::of)
        .reduce(Duration.ZERO, Durations::max);
  }

  private static PathProposal proposal(
      CarrierEvidence evidence, Map<Frequency, DoubleSummaryStatistics> further) {
    Map<Frequency, Double> levels = new TreeMap<>();
    further.forEach((pitch, level) -> levels.put(pitch, level.getAverage()));
    evidence.levels.forEach((pitch, level) -> levels.put(pitch, level.getAverage()));
    ResponseFit fit = ResponseFit.of(levels);
    List<String> notes = new ArrayList<>(fit.notes());
    if (evidence.overdriven > 0) {
      notes.add(
          "The levels of "
              + EnglishText.count(evidence.overdriven, "clipped page")
              + " are left out.");
    }
    List<Duration> late = evidence.openings.stream().sorted().toList();
    Optional<Duration> opensAfter = Optional.empty();
    if (late.size() > 1 && late.size() >= evidence.wholeOpenings) {
      opensAfter =
          Optional.of(
              Duration.ofMillis(10 * Math.round(late.get(late.size() / 2).toMillis() / 10.0)));
      notes.add(
          late.size()
              + " first tones were cut short. The opening includes the encoder's key-up delay, and the recorder's own squelch.");
    } else if (!late.isEmpty()) {
      notes.add("Too few first tones were cut short to tell when the path opens.");
    }
    if (!ChannelPaths.of(evidence.channel).withVocoder(VocoderKind.NONE).isWire()) {
      notes.add(
          "The file has a path already. Keep those of its settings that this recording cannot show.");
    }
    return new PathProposal(evidence.channel, fit.filters(), opensAfter, notes);
  }
}
