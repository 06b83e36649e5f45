package org.tonebench.signal.guard;

import java.util.Optional;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.dsp.PowerSpectrum;

/**
 * Finds a tone that dominates the sub-audible band, and is steadier in pitch and level than a
 * voice.
 */
final class CtcssTracker implements GuardDetector.GuardTracker {
  private static final int WINDOW = 2 * GuardDetector.HOP;
  private static final double BIN_HERTZ = (double) GuardDetector.RATE / WINDOW;
  private static final int LOWEST_BIN = (int) (Ctcss.LOWEST_HERTZ / BIN_HERTZ);
  private static final int HIGHEST_BIN = (int) (Ctcss.HIGHEST_HERTZ / BIN_HERTZ) + 1;

  /** A POCSAG preamble at 512 baud is a loud tone, and any guard is sought below it. */
  private static final double PREAMBLE_HERTZ = 256;

  private static final int BELOW_PREAMBLE_BIN = (int) (PREAMBLE_HERTZ / BIN_HERTZ) - 3;

  private static final double PREAMBLE_PURITY = 20;
  private static final double LEAST_SHARE = 0.5;
  private static final double PURE_SHARE = 0.995;

  private static final double MAX_WANDER_HERTZ = 1.2;
  private static final double MAX_POWER_RATIO = 2;
  private static final double LOWEST_PAGING_HERTZ = 250;
  private static final int MAX_GAP_HOPS = 6;
  private static final int SURE_PURE_HOPS = 4;
  private static final int STANDARD_HOPS = 12;
  private static final int OTHER_HOPS = 25;
  private static final Tolerance STANDARD = new Tolerance(0.5);
  private static final Tolerance EXACT = new Tolerance(0.1);

  private record GuardPeak(double hertz, double power, double share) {}

  private final PowerSpectrum spectrum = new PowerSpectrum(WINDOW);
  private final float[] taper = new float[WINDOW];
  private final float[] tapered = new float[WINDOW];
  private final float[] power = new float[WINDOW / 2];
  private final boolean clean;
  private int hops;
  private int pureHops;
  private long first;
  private long last;
  private double hertzSum;
  private double pureHertzSum;
  private double powerSum;

  /** In {@code clean} audio, a steady tone is a guard even at the pitch of hum or of a page. */
  CtcssTracker(boolean clean) {
    this.clean = clean;
    for (int i = 0; i < WINDOW; i++) {
      taper[i] = (float) (1 - Math.cos(2 * Math.PI * i / WINDOW)) * 2 / WINDOW;
    }
  }

  @Override
  public Optional<GuardRun> next(float[] history, long hop, double leastAmplitude) {
    for (int i = 0; i < WINDOW; i++) {
      tapered[i] = taper[i] * history[history.length - WINDOW + i];
    }
    spectrum.of(tapered, power);
    Optional<GuardPeak> peak = peak(HIGHEST_BIN, leastAmplitude);
    if (holdsPreamble()) {
      peak =
          peak.filter(found -> Math.abs(found.hertz() - PREAMBLE_HERTZ) > MAX_WANDER_HERTZ)
              .or(() -> peak(BELOW_PREAMBLE_BIN, leastAmplitude));
    }
    Optional<GuardRun> ended = Optional.empty();
    boolean continues = hops > 0 && peak.isPresent() && fits(peak.get());
    if (!continues && hops > 0 && (hop - last > MAX_GAP_HOPS || hops < 3 && current().isEmpty())) {
      ended = current();
      hops = 0;
    }
    if (peak.isPresent() && (continues || hops == 0)) {
      add(peak.get(), hop);
    }
    return ended;
  }

  @Override
  public Optional<GuardRun> current() {
    // The windows that hold a guard's start or end misjudge its pitch, and weigh in a short one.
    double mean =
        pureHops > 0 && hops < STANDARD_HOPS
            ? pureHertzSum / pureHops
            : hertzSum / Math.max(1, hops);
    double hertz = Math.round(10 * mean) / 10.0;
    if (hops == 0 || hertz < Ctcss.LOWEST_HERTZ || hertz > Ctcss.HIGHEST_HERTZ) {
      return Optional.empty();
    }
    var measured = new Ctcss(new Frequency(hertz));
    Ctcss standard = measured.nearestStandard();
    boolean flawless = pureHops > 0 && EXACT.accepts(standard.frequency(), measured.frequency());
    boolean lasting =
        hops >= STANDARD_HOPS && STANDARD.accepts(standard.frequency(), measured.frequency());
    if (flawless || lasting) {
      // A short detection is trusted only at the start of the audio, or after a longer unbroken
      // run.
      boolean sure = lasting || first <= 1 || pureHops >= SURE_PURE_HOPS;
      return Optional.of(new GuardRun(standard, first, last, hops, sure));
    }
    return hops >= OTHER_HOPS && (clean || hertz < LOWEST_PAGING_HERTZ && !isHum(hertz))
        ? Optional.of(new GuardRun(measured, first, last, hops, true))
        : Optional.empty();
  }

  /** The words after a preamble have spectral lines of their own, which are no guard. */
  private boolean holdsPreamble() {
    int preamble = (int) Math.round(PREAMBLE_HERTZ / BIN_HERTZ);
    return power[preamble] > PREAMBLE_PURITY * Math.max(power[preamble - 3], power[preamble + 3]);
  }

  private static boolean isHum(double hertz) {
    return Math.abs(Math.IEEEremainder(hertz, 50)) < 1
        || Math.abs(Math.IEEEremainder(hertz, 60)) < 1;
  }

  private boolean fits(GuardPeak peak) {
    double ratio = peak.power() * hops / powerSum;
    return Math.abs(peak.hertz() - hertzSum / hops) <= MAX_WANDER_HERTZ
        && ratio < MAX_POWER_RATIO
        && ratio > 1 / MAX_POWER_RATIO;
  }

  private void add(GuardPeak peak, long hop) {
    if (hops == 0) {
      first = hop - 2;
      pureHops = 0;
      hertzSum = 0;
      pureHertzSum = 0;
      powerSum = 0;
    }
    hops++;
    pureHops += peak.share() >= PURE_SHARE ? 1 : 0;
    pureHertzSum += peak.share() >= PURE_SHARE ? peak.hertz() : 0;
    hertzSum += peak.hertz();
    powerSum += peak.power();
    last = hop;
  }

  private Optional<GuardPeak> peak(int topBin, double leastAmplitude) {
    int top = LOWEST_BIN;
    double total = 0;
    for (int bin = LOWEST_BIN - 2; bin <= topBin + (topBin == HIGHEST_BIN ? 2 : 0); bin++) {
      total += power[bin];
      top = bin >= LOWEST_BIN && bin <= topBin && power[bin] > power[top] ? bin : top;
    }
    double below = Math.sqrt(power[top - 1]);
    double middle = Math.sqrt(power[top]);
    double above = Math.sqrt(power[top + 1]);
    double lobe = power[top - 2] + power[top - 1] + power[top] + power[top + 1] + power[top + 2];
    if (middle < leastAmplitude || middle < Math.max(below, above) || lobe < LEAST_SHARE * total) {
      return Optional.empty();
    }
    // Exact for one tone under a Hann window.
    double offset = 2 * (above - below) / (below + 2 * middle + above);
    return Optional.of(new GuardPeak((top + offset) * BIN_HERTZ, lobe, lobe / total));
  }
}
