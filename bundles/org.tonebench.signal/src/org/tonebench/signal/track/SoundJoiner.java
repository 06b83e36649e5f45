package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardSound.SoundKind;
import org.tonebench.signal.format.DecoderListener;

/** Reports a sound that comes and goes, such as a whine or a tune, as one. */
final class SoundJoiner {
  private static final double LONGEST_PAUSE = 3;

  /** A sound that goes on is reported again after this many seconds. */
  private static final double LONGEST_SOUND = 30;

  private static final int MOST_PITCHES = 8;
  private static final int MOST_TONES = 64;
  private static final double SAME_PITCH = 0.02;
  private final DecoderListener listener;
  private final List<NamedTones> open = new ArrayList<>();

  SoundJoiner(DecoderListener listener) {
    this.listener = listener;
  }

  void add(NamedTones sound) {
    if (!List.of(SoundKind.INTERFERENCE, SoundKind.HORN, SoundKind.MUSIC).contains(sound.kind())) {
      report(sound);
      return;
    }
    quietUntil(sound.tones().get(0).start());
    for (NamedTones earlier : open) {
      if (earlier.kind() == sound.kind() && end(earlier) <= sound.tones().get(0).end()) {
        earlier.tones().addAll(sound.tones());
        return;
      }
    }
    open.add(new NamedTones(sound.kind(), new ArrayList<>(sound.tones())));
  }

  /** Notes that no further sound starts before this time. */
  void quietUntil(double seconds) {
    for (Iterator<NamedTones> sounds = open.iterator(); sounds.hasNext(); ) {
      NamedTones sound = sounds.next();
      if (seconds
          > Math.min(end(sound) + LONGEST_PAUSE, sound.tones().get(0).start() + LONGEST_SOUND)) {
        sounds.remove();
        report(sound);
      }
    }
  }

  boolean isWaiting() {
    return !open.isEmpty();
  }

  private static double end(NamedTones sound) {
    return sound.tones().get(sound.tones().size() - 1).end();
  }

  private void report(NamedTones sound) {
    List<Frequency> pitches = new ArrayList<>();
    for (MeasuredTone tone : sound.tones()) {
      double hertz = sound.kind() == SoundKind.HORN ? tone.rootHertz() : tone.hertz();
      if (pitches.size() < MOST_PITCHES
          && pitches.stream().noneMatch(one -> Math.abs(hertz / one.hertz() - 1) < SAME_PITCH)) {
        pitches.add(new Frequency(Math.round(hertz * 10) / 10.0));
      }
    }
    double start = sound.tones().get(0).start();
    listener.sound(
        new HeardSound(
            sound.kind(),
            MeasuredTone.time(start),
            MeasuredTone.time(end(sound) - start),
            sound.kind() == SoundKind.MUSIC ? List.of() : pitches,
            sound.tones().stream().limit(MOST_TONES).map(MeasuredTone::heard).toList()));
  }
}
