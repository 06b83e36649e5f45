package org.tonebench.tests.material;

import java.util.SplittableRandom;

/** The tonal sounds of a dispatch channel that are no page. */
final class ChannelSounds {
  private ChannelSounds() {}

  /** One note or two, whose harmonics fade in and out as the vehicle passes. */
  static SoundTrack horn(double seconds, SplittableRandom random) {
    var track = new SoundTrack(seconds);
    double low = random.nextDouble(330, 700);
    double high = low * (random.nextInt(4) == 0 ? 1 : random.nextDouble(1.2, 1.5));
    double note = random.nextDouble(0.4, 1.5);
    double doppler = random.nextDouble(-0.004, 0.002);
    for (int harmonic = random.nextInt(1, 3); harmonic <= 6; harmonic++) {
      int number = harmonic;
      double[] decibels = random.doubles((int) (seconds / 0.7) + 2, -22, 0).toArray();
      track.tone(
          0,
          seconds,
          time -> number * ((int) (time / note) % 2 == 0 ? low : high) * (1 + doppler * time),
          time -> {
            int at = (int) (time / 0.7);
            return SoundTrack.gain(
                decibels[at] + (time / 0.7 - at) * (decibels[at + 1] - decibels[at]));
          });
    }
    return track;
  }

  /** A wail or a yelp. */
  static SoundTrack siren(double seconds, SplittableRandom random) {
    var track = new SoundTrack(seconds);
    double period = Math.exp(random.nextDouble(-2, 2.5));
    double low = random.nextDouble(400, 800);
    double span = random.nextDouble(300, 1000);
    for (int harmonic = 1; harmonic <= 3; harmonic++) {
      int number = harmonic;
      double level = number == 1 ? 1 : random.nextDouble(0.4);
      track.tone(
          0,
          seconds,
          time -> number * (low + span * (0.5 - 0.5 * Math.cos(2 * Math.PI * time / period))),
          time -> level);
    }
    return track;
  }

  /** A console's alert: beeps, a warble or a steady 1000 Hz. */
  static SoundTrack alert(SplittableRandom random) {
    int kind = random.nextInt(5);
    if (kind == 0) {
      var steady = new SoundTrack(random.nextDouble(0.3, 5));
      steady.tone(0, steady.seconds(), 1000, 1);
      return steady;
    }
    double on = Math.exp(random.nextDouble(Math.log(0.05), Math.log(0.8)));
    double off = kind == 1 ? on : Math.exp(random.nextDouble(Math.log(0.04), Math.log(0.5)));
    int count = random.nextInt(kind == 1 ? 3 : 1, 9);
    double hertz =
        random.nextBoolean() ? 50 * random.nextInt(12, 60) : random.nextDouble(500, 3300);
    double other = hertz * random.nextDouble(0.5, 0.9);
    var track = new SoundTrack(count * (on + off));
    for (int beep = 0; beep < count; beep++) {
      track.tone(beep * (on + off), on, hertz, 1);
      track.tone(beep * (on + off) + on, off, other, kind == 1 ? 1 : 0);
    }
    return track;
  }

  /** Someone whistles a few notes, none of them quite steady. */
  static SoundTrack whistle(double seconds, SplittableRandom random) {
    var track = new SoundTrack(seconds);
    for (double time = 0; time < seconds; time += random.nextDouble(0.4)) {
      double length = random.nextDouble(0.2, 2.5);
      double hertz = random.nextDouble(900, 2400);
      double waver = random.nextDouble(0.002, 0.012);
      double pace = random.nextDouble(4, 30);
      track.tone(
          time,
          length,
          since -> hertz * (1 - 0.05 * Math.exp(-since / 0.04) + waver * Math.sin(pace * since)),
          since -> Math.sqrt(Math.sin(Math.PI * since / length)));
      time += length;
    }
    return track;
  }

  /** A radio's identity, as 1200 baud of 1200 and 1800 Hz. */
  static SoundTrack dataBurst(SplittableRandom random) {
    var track = new SoundTrack(random.nextDouble(0.15, 0.6));
    int[] bits = random.ints(1200, 0, 2).toArray();
    track.tone(0, track.seconds(), time -> 1200 + 600 * bits[(int) (time * 1200)], time -> 1);
    return track;
  }

  /** Mains hum, or the buzz of a power supply, with harmonics far into the voice band. */
  static void hum(SoundTrack track, double level, SplittableRandom random) {
    double mains = (random.nextBoolean() ? 50 : 60) * random.nextDouble(0.998, 1.002);
    for (int harmonic = 1; harmonic <= 13; harmonic += random.nextInt(1, 3)) {
      track.tone(
          0, track.seconds(), mains * harmonic, level * random.nextDouble() / Math.sqrt(harmonic));
    }
  }

  /** An alternator's whine, which follows the engine, or a steady whistle between two carriers. */
  static void whine(SoundTrack track, double level, SplittableRandom random) {
    double hertz = random.nextDouble(400, 3200);
    double drift = random.nextBoolean() ? 0 : random.nextDouble(0.1);
    double pace = random.nextDouble(0.2, 2);
    track.tone(
        0, track.seconds(), time -> hertz * (1 + drift * Math.sin(pace * time)), time -> level);
  }
}
