package org.tonebench.tests.material;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.PagerCode;

/**
 * A page in the hard material.
 *
 * @param digits empty where its tones name it
 */
public record SentPage(double start, String format, String digits, List<Double> hertz) {
  private static final double[][] TIMINGS = {
    {1, 0, 3},
    {1, 0, 3},
    {1, 0, 3},
    {0.4, 0, 0.8},
    {1, 0, 1.5},
    {1, 0.25, 3},
    {3, 0, 0.75},
    {0.75, 0, 0.25}
  };
  private static final int[] ZVEI = {2400, 1060, 1160, 1270, 1400, 1530, 1670, 1830, 2000, 2200};
  private static final int[] CCIR = {1981, 1124, 1197, 1275, 1358, 1446, 1540, 1640, 1747, 1860};
  private static final int[] EIA = {600, 741, 882, 1023, 1164, 1305, 1446, 1587, 1728, 1869};
  private static final int[] ROWS = {697, 770, 852, 941};
  private static final int[] COLUMNS = {1209, 1336, 1477};
  private static final String KEYS = "123456789*0#";

  /** A page with its audio. */
  record SoundedPage(SentPage page, SoundTrack track) {}

  /** Whether the decoder found this page, and got it right. */
  public boolean isHeardAs(HeardPage heard) {
    PagerCode code = heard.page().code();
    return Math.abs(heard.start().toMillis() / 1e3 - start) < 1
        && code.format().equals(format)
        && code.digits().equals(digits)
        && IntStream.range(0, hertz.size())
            .allMatch(at -> Math.abs(code.tones().get(at).hertz() / hertz.get(at) - 1) < 0.005);
  }

  static SoundedPage any(double start, SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0 -> longTone(start, random);
      case 1, 2 -> fiveTone(start, random);
      case 3, 4 -> dtmf(start, random);
      default -> twoTone(start, random);
    };
  }

  private static double anyTone(SplittableRandom random) {
    return Math.exp(random.nextDouble(Math.log(330), Math.log(2900)));
  }

  private static SoundedPage longTone(double start, SplittableRandom random) {
    var track = new SoundTrack(random.nextBoolean() ? 8 : 4);
    double hertz = anyTone(random);
    track.tone(0, track.seconds(), hertz, 1);
    return new SoundedPage(new SentPage(start, "long-tone", "", List.of(hertz)), track);
  }

  private static SoundedPage twoTone(double start, SplittableRandom random) {
    double[] timing = TIMINGS[random.nextInt(TIMINGS.length)];
    var track = new SoundTrack(timing[0] + timing[1] + timing[2]);
    double first = anyTone(random);
    double second = anyTone(random);
    second *= Math.abs(second / first - 1) < 0.025 ? 1.06 : 1;
    // A squelch that opens late takes some of the first tone.
    double late = random.nextInt(4) == 0 ? random.nextDouble(0.3) * timing[0] : 0;
    track.tone(late, timing[0] - late, first, 1);
    track.tone(timing[0] + timing[1], timing[2], second, 1);
    return new SoundedPage(new SentPage(start, "two-tone", "", List.of(first, second)), track);
  }

  private static SoundedPage fiveTone(double start, SplittableRandom random) {
    int kind = random.nextInt(6);
    int[] series = kind < 3 ? ZVEI : kind < 5 ? CCIR : EIA;
    double step = new double[] {0.07, 0.07, 0.07, 0.1, 0.02, 0.033}[kind];
    double lead = kind == 2 ? 0.6 : 0;
    double clock = random.nextDouble(0.996, 1.004);
    var track = new SoundTrack(lead + 5 * step);
    var digits = new StringBuilder();
    for (int digit = random.nextInt(10);
        digits.length() < 5;
        digit = (digit + random.nextInt(1, 10)) % 10) {
      digits.append(digit);
    }
    track.tone(
        0,
        track.seconds(),
        time ->
            clock * series[digits.charAt((int) Math.min(4, Math.max(0, time - lead) / step)) - '0'],
        time -> 1);
    return new SoundedPage(new SentPage(start, "five-tone", digits.toString(), List.of()), track);
  }

  private static SoundedPage dtmf(double start, SplittableRandom random) {
    double[] timing = new double[][] {{0.04, 0.02}, {0.05, 0.05}, {0.1, 0.1}}[random.nextInt(3)];
    int count = random.nextInt(4, 13);
    double clock = random.nextDouble(0.988, 1.012);
    double twist = SoundTrack.gain(random.nextDouble(-4, 4));
    var track = new SoundTrack(count * (timing[0] + timing[1]));
    var keys = new StringBuilder();
    for (int key = 0; keys.length() < count; keys.append(KEYS.charAt(key))) {
      key = random.nextInt(4) == 0 ? key : random.nextInt(KEYS.length());
      double time = keys.length() * (timing[0] + timing[1]);
      track.tone(time, timing[0], clock * ROWS[key / 3], 1 / (1 + twist));
      track.tone(time, timing[0], clock * COLUMNS[key % 3], twist / (1 + twist));
    }
    return new SoundedPage(new SentPage(start, "dtmf", keys.toString(), List.of()), track);
  }
}
