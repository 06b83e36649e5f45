package org.tonebench.audit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.SystemCodes;
import org.tonebench.audit.verdict.AuditScope;
import org.tonebench.audit.verdict.AuditedPage;
import org.tonebench.audit.verdict.PageJudge;
import org.tonebench.audit.verdict.SirenCalls;
import org.tonebench.base.Durations;
import org.tonebench.recording.Recording;
import org.tonebench.recording.measure.AudioQuality;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.measure.PageMeter;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.fivetone.CallOutCode;
import org.tonebench.signal.fivetone.FiveToneCode;

/** Holds a recording against a system, in one pass and in constant memory. */
public final class RecordingAudit {
  /** The decoders report at most about this many tones at once. */
  private static final int TONES_KEPT = 2048;

  /** No pager waits longer than this between its tones. */
  private static final Duration LONGEST_GAP = Duration.ofSeconds(2);

  /** A tone this many decibels under a page is the receiver's own, and reaches no pager. */
  private static final double FAINT = 20;

  /** A page that fits its design as closely as this is no part of the test tones. */
  private static final double EXACT = 0.2;

  /** Stray tones that are further apart than this are not one page. */
  private static final Duration STRAY_GAP = Duration.ofMillis(350);

  /** One stray tone is taken for half a page only if it is within this many percent of it. */
  private static final double LONE_PERCENT = 0.3;

  /** A siren listens for 8 s, and its double tone is reported when its 5 s have passed. */
  private static final Duration SIREN_WAIT = Duration.ofSeconds(16);

  private record ChannelTones(OptionalInt channel, List<HeardTone> tones) {}

  private final AuditListener listener;
  private final PageMeter meter;
  private final PageJudge judge;
  private final AuditTally tally;
  private final List<Deque<HeardTone>> tones = new ArrayList<>();
  private final List<TestToneReader> testReaders = new ArrayList<>();
  private final List<RecordedPage> found = new ArrayList<>();
  private final List<ChannelTones> foundTests = new ArrayList<>();
  private final List<List<HeardTone>> foundStrays = new ArrayList<>();
  private final List<HeardSound> foundDoubleTones = new ArrayList<>();
  private final FoundSounds scanListener = new FoundSounds();
  private final List<MeasuredPage> awaitingSiren = new ArrayList<>();
  private Duration judgedUntil = Duration.ZERO;

  private RecordingAudit(Recording recording, AuditScope scope, AuditListener listener) {

    this.listener = listener;
    meter = new PageMeter(recording.sampleRate(), recording.channels());
    judge = new PageJudge(scope);
    tally = new AuditTally(scope);
    for (int channel = 0; channel < recording.channels(); channel++) {
      tones.add(new ArrayDeque<>());
      testReaders.add(new TestToneReader());
    }
  }

  /** Tells {@code listener} of each page, and keeps none. {@link AuditResult#of} keeps them all. */
  public static AuditSummary run(Recording recording, AuditScope scope, AuditListener listener) {
    var audit = new RecordingAudit(recording, scope, listener);
    RecordingScanner.ScanSummary scan =
        RecordingScanner.listen(
            recording,
            RecordingScanner.ScanOptions.all()
                .expecting(new SystemCodes(scope.resolved().pagerPopulation())),
            audit.scanListener);
    audit.judgeFound();
    audit.giveUpSirens(scan.length().plus(SIREN_WAIT));
    return audit.tally.summary(scan);
  }

  /** Collects what the decoders find in a block, since it can be measured only after that block. */
  private final class FoundSounds implements RecordingScanner.ScanListener {
    @Override
    public void page(RecordedPage page) {
      found.add(page);
    }

    @Override
    public void sound(HeardSound sound) {
      if (sound.kind() == HeardSound.SoundKind.DOUBLE_TONE) {
        foundDoubleTones.add(sound);
      }
      if (sound.kind() != HeardSound.SoundKind.STRAY_TONES
          && sound.kind() != HeardSound.SoundKind.BEEP) {
        return;
      }
      List<HeardTone> run = new ArrayList<>();
      for (HeardTone tone : sound.tones()) {
        if (run.isEmpty()
            || tone.start().minus(run.get(run.size() - 1).end()).compareTo(STRAY_GAP) > 0) {
          run = new ArrayList<>();
          foundStrays.add(run);
        }
        run.add(tone);
      }
    }

    @Override
    public void tone(int channel, HeardTone tone) {
      Deque<HeardTone> kept = tones.get(channel);
      kept.add(tone);
      if (kept.size() > TONES_KEPT) {
        kept.remove();
      }
      boolean known = isInTestTones(tone.start(), tone.end());
      testReaders
          .get(channel)
          .accept(tone)
          .filter(run -> !known)
          .ifPresent(run -> foundTests.add(new ChannelTones(OptionalInt.of(channel), run)));
    }

    @Override
    public void scanned(float[][] block, int count, Duration time) {
      meter.accept(block, count);
      judgeFound();
      giveUpSirens(time);
      listener.scanned(block, count, time);
    }
  }

  private void judgeFound() {
    for (ChannelTones test : foundTests) {
      MeasuredPage measured = meter.measure(test.channel(), test.tones());
      var read =
          new TestTones(
              measured,
              test.tones().stream().map(TestToneReader::nominal).toList(),
              judge.alertedBy(measured));
      tally.add(read);
      listener.testTones(read);
    }
    foundTests.clear();
    found.sort(Comparator.comparing(page -> page.heard().start()));
    for (RecordedPage page : found) {
      MeasuredPage measured = measure(page);
      if (!isInTestTones(measured.start(), measured.end())
          || judge.nearest(measured).filter(match -> match.distance() < EXACT).isPresent()) {
        judgeOrHold(measured);
      }
    }
    found.clear();
    foundDoubleTones.forEach(
        sound -> offerToSirens(meter.measureTogether(OptionalInt.empty(), sound.tones())));
    foundDoubleTones.clear();
    foundStrays.forEach(this::judgeStray);
    foundStrays.clear();
  }

  /** Tones that are too damaged to be a page count only where they fit a code of the system. */
  private void judgeStray(List<HeardTone> run) {
    MeasuredPage measured = meter.measure(OptionalInt.empty(), run);
    if (middle(run.get(0)).compareTo(judgedUntil) > 0
        && !isInTestTones(measured.start(), measured.end())
        && judge
            .nearest(measured)
            .filter(
                match ->
                    run.size() > 1
                        || match.lacksTone() && Math.abs(match.offsets().get(0)) <= LONE_PERCENT)
            .isPresent()) {
      report(judge.judge(measured));
    }
  }

  /** A siren's five tones are judged together with its double tone. */
  private void judgeOrHold(MeasuredPage measured) {
    if (SirenCalls.doubleTone(measured).isPresent()) {
      AuditedPage whole = judge.judge(measured);
      awaitingSiren.removeIf(
          held ->
              judge
                  .nearest(held)
                  .map(match -> match.page().code().digits())
                  .equals(whole.match().map(match -> match.page().code().digits())));
      if (whole.match().isEmpty()) {
        offerToSirens(measured.doubleTone());
      }
      report(whole);
    } else if (measured.heard().filter(one -> one.page().code() instanceof FiveToneCode).isPresent()
        && judge
            .nearest(measured)
            .filter(match -> SirenCalls.isSiren(match.page().code()))
            .isPresent()) {
      awaitingSiren.add(measured);
    } else {
      report(judge.judge(measured));
    }
  }

  /** A double tone that starts none of the waiting sirens tells why they sleep. */
  private void offerToSirens(List<ToneReading> doubleTone) {
    Duration start = doubleTone.get(0).tone().start();
    awaitingSiren.replaceAll(
        held ->
            held.doubleTone().isEmpty()
                    && ToneRules.isWithin(
                        start.minus(held.end()), Duration.ZERO, CallOutCode.LISTENING)
                ? held.followedBy(doubleTone)
                : held);
  }

  private void giveUpSirens(Duration time) {
    while (!awaitingSiren.isEmpty()
        && awaitingSiren.get(0).end().plus(SIREN_WAIT).compareTo(time) <= 0) {
      report(judge.judge(awaitingSiren.remove(0)));
    }
  }

  private void report(AuditedPage page) {
    judgedUntil =
        Durations.max(judgedUntil, page.measured().after().map(HeardTone::end).orElse(page.end()));
    tally.add(page);
    listener.page(page);
  }

  private boolean isInTestTones(Duration start, Duration end) {
    Duration middle = start.plus(end).dividedBy(2);
    return testReaders.stream().anyMatch(reader -> reader.covers(middle));
  }

  private MeasuredPage measure(RecordedPage page) {
    HeardPage heard = page.heard();
    Deque<HeardTone> all = tones.get(page.channel().orElse(0));
    MeasuredPage alone = meter.measure(page);
    if (alone.steadyTones().isEmpty()) {
      return alone;
    }
    List<HeardTone> near =
        all.stream()
            .filter(
                tone ->
                    ToneRules.isWithin(
                        middle(tone),
                        heard.start().minus(LONGEST_GAP).minus(tone.length()),
                        heard.end().plus(LONGEST_GAP).plus(tone.length())))
            .filter(tone -> found.stream().noneMatch(other -> isIn(other.heard(), tone)))
            .filter(tone -> isLoud(page.channel(), tone, alone))
            .toList();
    Optional<HeardTone> before =
        near.stream()
            .filter(tone -> tone.start().compareTo(heard.start()) < 0)
            .reduce((one, next) -> next);
    Optional<HeardTone> after =
        near.stream().filter(tone -> tone.start().compareTo(heard.start()) > 0).findFirst();
    return withCutTone(page, before, after)
        .orElseGet(() -> alone.between(page.toneBefore().or(() -> before), after));
  }

  /** Where one tone of a pair is cut very short, decoders take the other for a long tone. */
  private Optional<MeasuredPage> withCutTone(
      RecordedPage page, Optional<HeardTone> before, Optional<HeardTone> after) {
    if (page.tones().size() != 1) {
      return Optional.empty();
    }
    HeardTone only = page.tones().get(0);
    return Stream.concat(
            before.map(tone -> List.of(tone, only)).stream(),
            after.map(tone -> List.of(only, tone)).stream())
        .map(pair -> meter.measure(page.channel(), pair).under(page.guard()))
        .filter(pair -> judge.nearest(pair).filter(match -> !match.lacksTone()).isPresent())
        .findFirst();
  }

  private boolean isLoud(OptionalInt channel, HeardTone tone, MeasuredPage page) {
    Optional<AudioQuality> own = meter.measure(channel, List.of(tone)).quality();
    return own.isPresent()
        && page.quality()
            .filter(it -> it.level().value() - own.get().level().value() < FAINT)
            .isPresent();
  }

  private static boolean isIn(HeardPage page, HeardTone tone) {
    return ToneRules.isWithin(middle(tone), page.start(), page.end());
  }

  private static Duration middle(HeardTone tone) {
    return tone.start().plus(tone.length().dividedBy(2));
  }
}
