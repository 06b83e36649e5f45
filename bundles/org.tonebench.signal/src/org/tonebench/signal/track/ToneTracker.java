package org.tonebench.signal.track;

import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.ToneRules;

/** Follows the strongest spectral peak, and reports a tone wherever it stays steady. */
final class ToneTracker implements PeakFollower {
  /** How far a frame's peak may stray from the mean of its run. */
  private static final double STRAY_HERTZ = 22;

  /** A run ends where its power falls to this share. */
  private static final double FADED = 0.1;

  /** How much stronger than the next peak a tone must be; speech and DTMF have more than one. */
  private static final double DOMINANCE = 2.8;

  private static final int BLURRED_FRAMES = 5;
  private static final double ECHO_SECONDS = 0.06;
  private static final double ECHO_LEVEL = 0.45;
  private static final double SHORTEST_SECONDS = 0.018;
  private static final double DROPOUT_SECONDS = Durations.seconds(ToneRules.DROPOUT) + 0.003;
  private final ToneMeter meter;
  private final TimbreMeter timbres;
  private final SequenceCollector collector;
  private @Nullable MeasuredTone latest;
  private int frames;
  private long first;
  private long last;
  private double weightedHertz;
  private double power;
  private double rival;
  private double noise;

  ToneTracker(SpectrumStream spectra, SequenceCollector collector) {
    meter = spectra.meter();
    timbres = new TimbreMeter(spectra.recent());
    this.collector = collector;
  }

  @Override
  public boolean follow(SpectrumFrame frame) {
    if (frames > 0 && !goesOn(frame)) {
      endRun();
    }
    if (frames == 0 && frame.isTonal()) {
      boolean overtone = isThirdHarmonic(frame, 0, 1);
      if (overtone || frame.power(0) > 1.5 * rival(frame, 0)) {
        first = frame.centre();
        add(frame, overtone ? 1 : 0);
      }
    }
    double settled =
        SpectrumStream.seconds((frames > 0 ? first : frame.centre()) - ToneMeter.MARGIN);
    MeasuredTone open = latest;
    if (open != null && settled > open.end() + DROPOUT_SECONDS) {
      release();
    }
    collector.quietUntil(
        open == null ? settled : open.start(), SpectrumStream.seconds(frame.centre()));
    return frames > 0;
  }

  @Override
  public void finish() {
    endRun();
    release();
    collector.finish();
  }

  private boolean goesOn(SpectrumFrame frame) {
    // The first frames of a tone are too blurred to show that its strongest peak is a harmonic.
    if (frames < BLURRED_FRAMES
        && isThirdHarmonic(frame, 0, 1)
        && weightedHertz / power > 2 * frame.hertz(1)) {
      return false;
    }
    for (int peak = 0; peak < 2 && frame.centre() - first < SpectrumStream.LONGEST_RUN; peak++) {
      double here = frame.power(peak);
      if (here > FADED * power / frames
          && (here > frame.power(0) / 2 || isThirdHarmonic(frame, 0, peak))
          && Math.abs(frame.hertz(peak) - weightedHertz / power) < STRAY_HERTZ) {
        add(frame, peak);
        return true;
      }
    }
    return false;
  }

  private void add(SpectrumFrame frame, int peak) {
    frames++;
    last = frame.centre();
    power += frame.power(peak);
    weightedHertz += frame.power(peak) * frame.hertz(peak);
    rival += rival(frame, peak);
    noise += frame.noise();
  }

  /** The strongest other peak that is not the harmonic of a clipped or square tone. */
  private static double rival(SpectrumFrame frame, int peak) {
    return frame.power(isThirdHarmonic(frame, 1 - peak, peak) ? 2 : 1 - peak);
  }

  /**
   * Behind a high-pass filter, a low tone's third harmonic may be the louder. Speech and horns have
   * the second as well.
   */
  private static boolean isThirdHarmonic(SpectrumFrame frame, int harmonic, int peak) {
    return frame.power(peak) > FADED * frame.power(harmonic)
        && frame.power(harmonic) > FADED * frame.power(peak)
        && frame.power(peak) > 20 * frame.noise()
        && Math.abs(frame.hertz(harmonic) - 3 * frame.hertz(peak)) < STRAY_HERTZ / 2
        && (frame.power(2) < 0.05 * frame.power(peak)
            || Math.abs(frame.hertz(2) - 5 * frame.hertz(peak)) < STRAY_HERTZ);
  }

  private void endRun() {
    if (frames >= 2
        && power > DOMINANCE * rival
        && !collector.isDecoded(SpectrumStream.seconds(first), SpectrumStream.seconds(last))) {
      for (MeasuredTone tone : meter.measure(first, last, weightedHertz / power, noise / power)) {
        join(timbres.measure(tone));
      }
    }
    frames = 0;
    weightedHertz = 0;
    power = 0;
    rival = 0;
    noise = 0;
  }

  private void join(MeasuredTone tone) {
    MeasuredTone before = latest;
    if (before == null) {
      latest = tone;
    } else if (tone.start() - before.end() <= DROPOUT_SECONDS && before.samePitchAs(tone)) {
      boolean echo = tone.length() < ECHO_SECONDS && tone.level() < ECHO_LEVEL * before.level();
      latest = echo ? before : before.through(tone);
    } else if (tone.end() - before.end() >= SHORTEST_SECONDS / 2) {
      // Two adjacent tones overlap each other equally, so the border is midway.
      double border = (before.end() + tone.start()) / 2;
      latest = before.between(before.start(), Math.min(before.end(), border));
      release();
      latest = tone.between(Math.max(tone.start(), border), tone.end());
    }
  }

  private void release() {
    MeasuredTone tone = latest;
    if (tone != null && tone.length() >= SHORTEST_SECONDS) {
      collector.add(tone);
    }
    latest = null;
  }
}
