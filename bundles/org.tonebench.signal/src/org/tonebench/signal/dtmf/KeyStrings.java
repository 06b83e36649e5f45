package org.tonebench.signal.dtmf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.track.LoudnessScale;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PeakHistory;
import org.tonebench.signal.track.SpectrumStream;
import org.tonebench.signal.track.ToneDetail;

/** Joins keys into strings, and drops those that speech or music may have made. */
final class KeyStrings {
  private static final int NEAR = 8;
  private static final int ENOUGH_ALIKE = 4;
  private static final int MOST_TRACES = 64;

  /** Fewer keys than this have no rhythm to vouch for them, so one must be flawless. */
  private static final int SHORT_STRING = 3;

  private static final double FLAWLESS_RIVAL = 0.02;
  private static final double SHORTEST_CHORD = 0.15;

  /** With this much noise in its spectrum, about one key in a hundred is missed. */
  private static final double NEAR_NOISE = 0.04;

  /** A key at less than this share of another's level is crosstalk or an echo. */
  private static final double CROSSTALK = 0.04;

  /** A codec repeats a key faintly, and so does a room; that is this much weaker, and noisy. */
  private static final double GHOST = 0.12;

  /** Each tone of a key may be 1.5 % off, so the two may disagree by twice that. */
  private static final double MOST_MISTUNING = 0.033;

  /** A key's run of frames begins no later than this after the key. */
  private static final double LATENESS = 0.04;

  private final DecoderContext context;
  private final DtmfKeypad keypad;
  private final PeakHistory history;
  private final LoudnessScale loudness;
  private final List<KeyCandidate> pieces = new ArrayList<>();
  private final List<KeyCandidate> traces = new ArrayList<>();
  private double pressedAt;
  private double pause;
  private double end = Double.POSITIVE_INFINITY;

  KeyStrings(DecoderContext context, DtmfKeypad keypad) {
    this.keypad = keypad;
    this.context = context;
    loudness = SpectrumStream.of(context).loudness();
    history = SpectrumStream.of(context).history();
  }

  void add(KeyCandidate key) {
    MeasuredTone tone = key.tone();
    if (tone.start() - end > pause || pieces.size() == DtmfCode.MOST_KEYS) {
      close();
    }
    boolean goesOn =
        !pieces.isEmpty()
            && tone.start() - end < KeyBounces.SHORTEST_PAUSE
            && pieces.get(pieces.size() - 1).symbol() == key.symbol();
    if (!goesOn
        && context.isDecoded(MeasuredTone.time(tone.start()), MeasuredTone.time(tone.end()))) {
      return;
    }
    pieces.add(key);
    pressedAt = goesOn ? pressedAt : tone.start();
    end = tone.end();
    pause =
        Math.max(
            pause, Durations.seconds(DtmfCode.longestPause(MeasuredTone.time(end - pressedAt))));
    // A twisted key sounds like one tone, which must not be read as a page of another format.
    for (int at = Math.max(0, pieces.size() - ENOUGH_ALIKE); at < pieces.size(); at++) {
      if (isBelievable(pieces, at)) {
        MeasuredTone believed = pieces.get(at).tone();
        MeasuredTone before = pieces.get(Math.max(0, at - 1)).tone();
        double from =
            believed.secondsFrom(before) < KeyRhythm.BRIEF_PAUSE
                ? before.start()
                : believed.start();
        context.markDecoded(MeasuredTone.time(from), MeasuredTone.time(believed.end()));
      }
    }
  }

  /** Notes something like a key that is none, in case a string turns out to lack one there. */
  void addTrace(KeyCandidate trace) {
    if (traces.size() == MOST_TRACES) {
      traces.remove(0);
    }
    traces.add(trace);
  }

  void quietUntil(double seconds) {
    if (seconds > end + pause + LATENESS) {
      close();
    }
  }

  void close() {
    List<KeyCandidate> keys = KeyBounces.join(pieces);
    double loudest =
        keys.stream().filter(KeyCandidate::sure).mapToDouble(KeyCandidate::level).max().orElse(0);
    keys.removeIf(
        key -> key.level() < (key.tone().noise() > NEAR_NOISE ? GHOST : CROSSTALK) * loudest);
    List<KeyCandidate> clear = new ArrayList<>();
    List<KeyCandidate> unclear = new ArrayList<>();
    for (int at = 0; at < keys.size(); at++) {
      (isBelievable(keys, at) ? clear : unclear).add(keys.get(at));
    }
    if (!clear.isEmpty()) {
      judge(new KeyRhythm(clear, unclear, traces, history), clear);
    }
    pieces.clear();
    pause = 0;
    end = Double.POSITIVE_INFINITY;
  }

  /**
   * A doubtful key counts if it resembles a sure one beside it, or is one of several similar keys.
   */
  private static boolean isBelievable(List<KeyCandidate> keys, int at) {
    KeyCandidate key = keys.get(at);
    int alike = 0;
    for (int near = Math.max(0, at - NEAR);
        !key.sure() && near < Math.min(keys.size(), at + NEAR + 1);
        near++) {
      KeyCandidate other = keys.get(near);
      if (other.sure() && key.resembles(other)) {
        return true;
      }
      alike += key.isDialledWith(other) ? 1 : 0;
    }
    return key.sure() || alike >= ENOUGH_ALIKE;
  }

  private void judge(KeyRhythm rhythm, List<KeyCandidate> clear) {
    List<KeyCandidate> keys = rhythm.keys();
    boolean faint =
        loudness.isFaint(KeyRhythm.median(keys.stream().mapToDouble(KeyCandidate::level)));
    long flawless = keys.stream().filter(this::isFlawless).count();
    boolean vouched =
        keys.size() >= SHORT_STRING
            ? rhythm.isEven()
                || flawless > 0
                || keys.stream().filter(KeyCandidate::sure).count() >= SHORT_STRING
            : flawless > 0 && !faint;
    List<PageDoubt> doubts = new ArrayList<>();
    if (faint) {
      doubts.add(PageDoubt.FAINT);
    }
    if (keys.size() > clear.size() || !vouched) {
      doubts.add(PageDoubt.UNCLEAR_KEYS);
    }
    if (rhythm.marked().length() > keys.size()) {
      doubts.add(PageDoubt.LOST_KEYS);
    } else if (KeyRhythm.median(keys.stream().mapToDouble(key -> key.tone().noise()))
        > NEAR_NOISE) {
      doubts.add(PageDoubt.NEAR_NOISE);
    }
    HeardPage page =
        page(
            keys,
            new ToneDetail(
                keys.stream().flatMap(key -> Stream.of(key.tone(), key.high())).toList(),
                doubts,
                doubts.contains(PageDoubt.LOST_KEYS) ? rhythm.marked() : "",
                ""));
    if (vouched
        || !context
            .knownCodes()
            .answering(new Reception(List.of(), List.of(page), Optional.empty()))
            .isEmpty()) {
      context.listener().page(page);
    }
  }

  private boolean isFlawless(KeyCandidate key) {
    // The tones of a chord are whole semitones apart, and those of only a few keys are.
    List<Frequency> sent = keypad.tones(key.symbol());
    double semitones = 12 * Math.log(sent.get(1).hertz() / sent.get(0).hertz()) / Math.log(2);
    boolean chord =
        key.tone().isInTuneWith(key.high())
            && (Math.abs(semitones - Math.rint(semitones)) > 0.05
                    && key.tone().length() > SHORTEST_CHORD
                || key.tone().isMusicalNote());
    double mistuning =
        key.high().hertz() / sent.get(1).hertz() - key.tone().hertz() / sent.get(0).hertz();
    return key.sure()
        && key.rival() < FLAWLESS_RIVAL
        && Math.max(key.tone().noise(), key.high().noise()) < NEAR_NOISE
        && Math.abs(mistuning) < MOST_MISTUNING
        && !chord;
  }

  private HeardPage page(List<KeyCandidate> string, ToneDetail detail) {
    var symbols = new StringBuilder();
    string.forEach(key -> symbols.append(key.symbol()));
    double start = string.get(0).tone().start();
    double length = string.get(string.size() - 1).tone().end() - start;
    double sounding = string.stream().mapToDouble(key -> key.tone().length()).average().orElse(0);
    int sent = Math.max(string.size(), detail.keys().length());
    Duration on = Durations.rounded(sounding, 10, DtmfCode.SHORTEST, DtmfCode.LONGEST_KEY);
    Duration off =
        string.size() == 1
            ? DtmfCode.DEFAULT_OFF
            : Durations.rounded(
                (length - sent * sounding) / (sent - 1),
                10,
                DtmfCode.SHORTEST_OFF,
                DtmfCode.LONGEST_OFF);
    return new HeardPage(
        Page.to(new DtmfCode(symbols.toString(), on, off, keypad)),
        MeasuredTone.time(start),
        MeasuredTone.time(length),
        false,
        Optional.of(detail));
  }
}
