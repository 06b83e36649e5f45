package org.tonebench.tests.material;

import java.util.SplittableRandom;

/** A random tune, with or without chords, on one of several instruments. */
final class SyntheticMusic {
  private static final int[] SCALE = {0, 2, 4, 5, 7, 9, 11};
  private static final double[] BEATS = {0.5, 0.5, 1, 1, 1, 1.5, 2, 3, 4};

  /** The seconds in which a note swells and dies away, its vibrato, and its harmonics' levels. */
  private enum MusicalInstrument {
    PIANO(0.003, 0.9, 0, 1, 0.5, 0.3, 0.15, 0.1),
    CHIME(0.002, 0.6, 0, 1, 0, 0, 0.1),
    ORGAN(0.02, 1e6, 0, 1, 0.6, 0.2, 0.3),
    FLUTE(0.06, 1e6, 0.004, 1, 0.2, 0.05),
    VIOLIN(0.08, 1e6, 0.008, 1, 0.7, 0.5, 0.4, 0.3, 0.2),
    SQUARE_WAVE(0.002, 1e6, 0, 1, 0, 0.33, 0, 0.2),
    SINE_WAVE(0.002, 1e6, 0, 1);

    private final double attack;
    private final double decay;
    private final double vibrato;
    private final double[] harmonics;

    MusicalInstrument(double attack, double decay, double vibrato, double... harmonics) {
      this.attack = attack;
      this.decay = decay;
      this.vibrato = vibrato;
      this.harmonics = harmonics;
    }

    void play(SoundTrack track, double start, double length, double hertz, double level) {
      for (int at = 0; at < harmonics.length; at++) {
        int number = at + 1;
        if (harmonics[at] > 0) {
          track.tone(
              start,
              length,
              time -> hertz * number * (vibrato == 0 ? 1 : 1 + vibrato * Math.sin(35 * time)),
              time ->
                  level
                      * harmonics[number - 1]
                      * Math.min(1, time / attack)
                      * Math.exp(-time * number / decay));
        }
      }
    }
  }

  private SyntheticMusic() {}

  static SoundTrack of(double seconds, SplittableRandom random) {
    var track = new SoundTrack(seconds);
    MusicalInstrument lead = anyInstrument(random);
    MusicalInstrument backing = anyInstrument(random);
    // One band in four is not tuned to 440 Hz.
    double tuning = random.nextInt(4) == 0 ? random.nextDouble() : 0;
    double key = 220 * Math.pow(2, (random.nextInt(20) + tuning) / 12);
    double beat = random.nextDouble(0.15, 0.8);
    double held = random.nextBoolean() ? 1 : random.nextDouble(0.7, 0.95);
    int degree = 7;
    for (double time = 0; time < seconds; ) {
      double length = beat * BEATS[random.nextInt(BEATS.length)];
      degree = Math.max(0, Math.min(16, degree + random.nextInt(-3, 4)));
      if (random.nextInt(10) > 0) {
        lead.play(track, time, length * held, note(key, degree), random.nextDouble(0.6, 1));
      }
      time += length;
    }
    double chords = random.nextInt(3) == 0 ? 0 : SoundTrack.gain(random.nextDouble(-20, -3));
    for (double time = 0; chords > 0 && time < seconds; time += 4 * beat) {
      int root = random.nextInt(7);
      for (int third = 0; third < 3; third++) {
        backing.play(track, time, 4 * beat, note(key / 2, root + 2 * third), chords);
      }
    }
    return track;
  }

  private static MusicalInstrument anyInstrument(SplittableRandom random) {
    return MusicalInstrument.values()[random.nextInt(MusicalInstrument.values().length)];
  }

  private static double note(double key, int degree) {
    return key * Math.pow(2, degree / 7 + SCALE[degree % 7] / 12.0);
  }
}
