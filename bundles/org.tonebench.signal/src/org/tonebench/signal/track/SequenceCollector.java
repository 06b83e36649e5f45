package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.format.DecoderContext;

/**
 * Collects tones until the channel falls quiet, then offers the sequence to each format's reader.
 */
public final class SequenceCollector {
  private static final double LONGEST_WAIT_SECONDS = 0.8;

  /** On a channel that never falls quiet, a sequence this old ends at the next short pause. */
  private static final double OLD_SECONDS = 30;

  private static final double SHORT_PAUSE_SECONDS = 0.3;

  /** A tone that goes on for this long is no part of what came before it. */
  private static final double ENDLESS_SECONDS = 40;

  private static final double FAINT_SECONDS = 0.3;
  private static final double FAINT_LEVEL = 0.1;
  private static final int MOST_TONES = 2000;
  private final DecoderContext context;
  private final List<SequenceReader> readers = new ArrayList<>();
  private final List<MeasuredTone> tones = new ArrayList<>();
  private double closesAt = Double.POSITIVE_INFINITY;

  private SequenceCollector(DecoderContext context) {
    this.context = context;
    SpectrumStream spectra = SpectrumStream.of(context);
    spectra.add(new ToneTracker(spectra.meter(), this));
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
    closesAt = tone.end() + (old ? SHORT_PAUSE_SECONDS : wait);
    tones.add(tone);
    if (tones.size() >= MOST_TONES) {
      close();
    }
  }

  /** Notes that no further tone starts before {@code settled}, which may end the sequence. */
  void quietUntil(double settled, double now) {
    if (settled > closesAt || now > closesAt + ENDLESS_SECONDS) {
      close();
    }
  }

  boolean isDecoded(double start, double end) {
    return context.isDecoded(MeasuredTone.time(start), MeasuredTone.time(end));
  }

  void close() {
    tones.removeIf(tone -> isDecoded(tone.start(), tone.end()));
    dropFaintTones();
    tones.forEach(tone -> context.listener().tone(tone.heard()));
    if (!tones.isEmpty()) {
      var sequence = new ToneSequence(tones);
      readers.forEach(reader -> reader.read(sequence));
      sequence.pages().forEach(context.listener()::page);
    }
    tones.clear();
    closesAt = Double.POSITIVE_INFINITY;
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
