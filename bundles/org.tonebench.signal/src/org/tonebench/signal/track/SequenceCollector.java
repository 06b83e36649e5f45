package org.tonebench.signal.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.format.DecoderContext;

/**
 * Collects tones until the channel falls quiet, then offers the sequence to each format's reader.
 */
public final class SequenceCollector {
  private static final double LONGEST_WAIT_SECONDS = 0.8;

  /** A tone with none before it may be the first of a page with a long gap. */
  private static final double LONE_TONE_WAIT_SECONDS = 1;

  /**
   * A lone tone under -34 dBFS may be a whine in a recording that has had nothing louder yet. It
   * waits this long for something to be compared with.
   */
  private static final double QUIET_WAIT_SECONDS = 30;

  private static final double QUIET_LEVEL = 0.02;

  /** On a channel that never falls quiet, a sequence this old ends at the next short pause. */
  private static final double OLD_SECONDS = 30;

  private static final double SHORT_PAUSE_SECONDS = 0.3;

  /** A tone that goes on for this long is no part of what came before it. */
  private static final double ENDLESS_SECONDS = 40;

  private static final double FAINT_SECONDS = 0.3;
  private static final double FAINT_LEVEL = 0.1;
  private static final double SCRAP_SECONDS = 0.08;
  private static final int MOST_TONES = 2000;
  private final DecoderContext context;
  private final List<SequenceReader> readers = new ArrayList<>();
  private final List<MeasuredTone> tones = new ArrayList<>();
  private final List<MeasuredTone> quickTones = new ArrayList<>();
  private final Deque<List<MeasuredTone>> quiet = new ArrayDeque<>();
  private final LoudnessScale loudness;
  private final PeakHistory history;
  private final SoundJoiner sounds;
  private final double longestOwnGap;
  private double closesAt = Double.POSITIVE_INFINITY;

  private SequenceCollector(DecoderContext context) {
    this.context = context;
    SpectrumStream spectra = SpectrumStream.of(context);
    loudness = spectra.loudness();
    history = spectra.history();
    sounds = new SoundJoiner(context.listener());
    longestOwnGap = Durations.seconds(context.knownCodes().longestGap());
    spectra.add(new QuickToneFinder(spectra.recent(), this));
    spectra.add(new ToneTracker(spectra, this));
  }

  /** The scanner's one tone tracker. */
  public static SequenceCollector of(DecoderContext context) {
    return context.shared(SequenceCollector.class, SequenceCollector::new);
  }

  public void add(SequenceReader reader) {
    int index = 0;
    while (index < readers.size()
        && readers.get(index).readingOrder().compareTo(reader.readingOrder()) <= 0) {
      index++;
    }
    readers.add(index, reader);
  }

  void add(MeasuredTone tone) {
    // The pauses inside a page are in proportion to its tones; Morse has the longest, of seven
    // dots.
    double wait = Math.min(LONGEST_WAIT_SECONDS, 0.1 + 8 * tone.length());
    boolean old = !tones.isEmpty() && tone.end() - tones.get(0).start() > OLD_SECONDS;
    boolean lone =
        tone.length() > FAINT_SECONDS
            && (tones.isEmpty() || tone.secondsFrom(tones.get(tones.size() - 1)) > FAINT_SECONDS);
    if (lone && tone.length() < 1.3) {
      wait = LONE_TONE_WAIT_SECONDS;
    }
    wait = tone.length() > FAINT_SECONDS ? Math.max(wait, longestOwnGap) : wait;
    boolean endless = old && tone.end() - tones.get(0).start() > 2 * OLD_SECONDS;
    closesAt =
        endless || old && !lone
            ? tone.end() + SHORT_PAUSE_SECONDS
            : Math.max(tone.end() + wait, tones.isEmpty() ? 0 : closesAt);
    tones.add(tone);
    if (tones.size() >= MOST_TONES) {
      close();
    }
  }

  /** Takes tones that stand in for whatever the tracker has made of the same stretch. */
  void addQuick(List<MeasuredTone> run) {
    double until = run.get(run.size() - 1).end() + SHORT_PAUSE_SECONDS;
    closesAt = tones.isEmpty() ? until : Math.max(closesAt, until);
    quickTones.addAll(run);
    if (quickTones.size() >= MOST_TONES) {
      close();
    }
  }

  /** Notes that no further tone starts before {@code settled}, which may end the sequence. */
  void quietUntil(double settled, double now) {
    if (settled > closesAt || now > closesAt + ENDLESS_SECONDS) {
      close();
    }
    while (!quiet.isEmpty() && isReady(quiet.element().get(0), now)) {
      read(quiet.remove());
    }
    if (sounds.isWaiting() && quiet.isEmpty()) {
      sounds.quietUntil(tones.isEmpty() ? settled : tones.get(0).start());
    }
  }

  private boolean isReady(MeasuredTone quietTone, double now) {
    return now > quietTone.start() + QUIET_WAIT_SECONDS || loudness.of(QUIET_LEVEL) < -20;
  }

  /** The audio has ended. */
  void finish() {
    close();
    quiet.forEach(this::read);
    sounds.quietUntil(Double.POSITIVE_INFINITY);
  }

  boolean isDecoded(double start, double end) {
    return context.isDecoded(MeasuredTone.time(start), MeasuredTone.time(end));
  }

  private void close() {
    if (!quickTones.isEmpty()) {
      mergeQuickTones();
    }
    tones.removeIf(tone -> isDecoded(tone.start(), tone.end()));
    dropFaintTones();
    tones.forEach(tone -> context.listener().tone(tone.heard()));
    // Noise and speech leave many lone scraps, in which no reader would find anything.
    if (tones.size() < 3 && (tones.isEmpty() || longest().length() < SCRAP_SECONDS)) {
      tones.clear();
    }
    if (tones.stream().anyMatch(tone -> tone.length() > 1)
        && tones.stream()
            .allMatch(
                tone ->
                    tone.level() < QUIET_LEVEL
                        && (tone.length() < FAINT_SECONDS || tone.samePitchAs(longest())))) {
      quiet.add(List.copyOf(tones));
    } else if (!tones.isEmpty()) {
      read(tones);
    }
    tones.clear();
    closesAt = Double.POSITIVE_INFINITY;
  }

  private MeasuredTone longest() {
    return Collections.max(tones, Comparator.comparingDouble(MeasuredTone::length));
  }

  private void read(List<MeasuredTone> heard) {
    var sequence = new ToneSequence(heard, loudness, history, context.knownCodes());
    for (SequenceReader reader : readers) {
      if (!sequence.isRead()) {
        reader.read(sequence);
      }
    }
    sequence.sounds().forEach(sounds::add);
    sequence.pages().forEach(context.listener()::page);
  }

  private void mergeQuickTones() {
    for (MeasuredTone quick : quickTones) {
      // A longer tone that the tracker has found is the better measured.
      if (tones.stream()
          .noneMatch(
              tone ->
                  tone.length() > 0.028
                      && tone.samePitchAs(quick)
                      && tone.secondsFrom(quick) < -quick.length() / 2)) {
        tones.removeIf(tone -> tone.secondsFrom(quick) < -tone.length() / 2);
        tones.add(quick);
      }
    }
    tones.sort(Comparator.comparingDouble(MeasuredTone::start));
    quickTones.clear();
  }

  /** In the pauses of a page, what is left of a guard, an echo or the noise can pass for a tone. */
  private void dropFaintTones() {
    List<MeasuredTone> all = List.copyOf(tones);
    tones.clear();
    for (int at = 0; at < all.size(); at++) {
      MeasuredTone tone = all.get(at);
      if (tone.length() > FAINT_SECONDS
          || !hasLouderNeighbour(all, at, -1) && !hasLouderNeighbour(all, at, 1)) {
        tones.add(tone);
      }
    }
  }

  private static boolean hasLouderNeighbour(List<MeasuredTone> all, int at, int direction) {
    MeasuredTone tone = all.get(at);
    for (int near = at + direction; near >= 0 && near < all.size(); near += direction) {
      MeasuredTone other = all.get(near);
      if (Math.max(other.start() - tone.end(), tone.start() - other.end()) > FAINT_SECONDS) {
        return false;
      }
      if (tone.level() < FAINT_LEVEL * other.level()) {
        return true;
      }
    }
    return false;
  }
}
