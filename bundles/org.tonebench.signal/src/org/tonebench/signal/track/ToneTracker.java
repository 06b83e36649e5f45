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

  private static final double ECHO_SECONDS = 0.06;
  private static final double ECHO_LEVEL = 0.45;
  private static final double SHORTEST_SECONDS = 0.018;
  private static final double DROPOUT_SECONDS = Durations.seconds(ToneRules.DROPOUT) + 0.003;
  private final ToneMeter meter;
  private final SequenceCollector collector;
  private @Nullable MeasuredTone latest;
  private int frames;
  private long first;
  private long last;
  private double weightedHertz;
  private double power;
  private double rival;
  private double noise;

  ToneTracker(ToneMeter meter, SequenceCollector collector) {
    this.meter = meter;
    this.collector = collector;
  }

  @Override
  public boolean follow(SpectrumFrame frame) {
    if (frames > 0 && !goesOn(frame)) {
      endRun();
    }
    if (frames == 0 && frame.isTonal() && frame.power(0) > 1.5 * frame.power(1)) {
      first = frame.centre();
      add(frame, 0);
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
    collector.close();
  }

  private boolean goesOn(SpectrumFrame frame) {
    for (int peak = 0; peak < 2 && frame.centre() - first < SpectrumStream.LONGEST_RUN; peak++) {
      double here = frame.power(peak);
      if (here > FADED * power / frames
          && here > frame.power(0) / 2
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
    rival += frame.power(1 - peak);
    noise += frame.noise();
  }

  private void endRun() {
    if (frames >= 2
        && power > DOMINANCE * rival
        && !collector.isDecoded(SpectrumStream.seconds(first), SpectrumStream.seconds(last))) {
      meter.measure(first, last, weightedHertz / power, noise / power).forEach(this::join);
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
