package org.tonebench.signal.dtmf;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PeakFollower;
import org.tonebench.signal.track.SpectrumFrame;
import org.tonebench.signal.track.SpectrumStream;
import org.tonebench.signal.track.ToneMeter;

/** Follows a low and a high spectral peak, and reports a key wherever both stay steady. */
final class KeyTracker implements PeakFollower {
  /** Between the 1.5 % that a receiver must accept and the 3.5 % that it must reject. */
  private static final double PERCENT = 2.4;

  /** Closer, so that a standard key which is out of tune is not taken for a Knox key as well. */
  private static final double KNOX_PERCENT = 1;

  private static final double FRAME_PERCENT = 4.5;
  private static final double SHORTEST_SECONDS = 0.03;

  /** The ratio of its tones' powers up to which a key may stand alone. */
  private static final double USUAL_TWIST = 11;

  /** Emphasis that is left in or applied twice twists keys by up to 16 dB. */
  private static final double MOST_TWIST = 40;

  /** So far above the noise, one faded frame is a pause and not chance. */
  private static final double STRONG = 25;

  private static final double PAUSED = 0.22;
  private static final double ABOVE_NOISE = 4;
  private static final double FADED = 0.12;
  private static final double IN_TUNE_PERCENT = 1.8;

  /**
   * The ratio of the weaker tone's power to the next peak's, above which no further test is needed.
   */
  private static final double PURE = 30;

  /** The most that the strongest peak of plain noise stands above its mean. */
  private static final double HISS = 7;

  private final ToneMeter meter;
  private final KeyStrings strings;
  private final PeakSum low;
  private final PeakSum high;
  private final double mostPercent;
  private int frames;
  private boolean missed;
  private long first;
  private long last;
  private double rival;
  private double noise;

  /** One of a key's two tones: its peak in the latest frame, and its sums over the run. */
  private static final class PeakSum {
    private final double[] nominal;
    private int peak;
    private int heard;
    private int followed;
    private double power;
    private double weightedHertz;

    PeakSum(List<Frequency> tones) {
      nominal = tones.stream().mapToDouble(Frequency::hertz).toArray();
    }

    boolean find(SpectrumFrame frame) {
      for (peak = 0;
          peak < SpectrumFrame.PEAKS && frame.power(peak) > ABOVE_NOISE * frame.noise();
          peak++) {
        for (heard = 0; heard < nominal.length; heard++) {
          if (Math.abs(frame.hertz(peak) - nominal[heard]) < nominal[heard] * FRAME_PERCENT / 100) {
            return true;
          }
        }
      }
      return false;
    }

    double percentOff(MeasuredTone tone) {
      return tone.percentOff(new Frequency(nominal[followed]));
    }

    boolean goesOn(SpectrumFrame frame, int frames) {
      return heard == followed && frame.power(peak) > FADED * power / frames;
    }

    boolean leaps(SpectrumFrame frame, int frames) {
      return frame.power(peak) > 3 * power / frames;
    }

    void add(SpectrumFrame frame, boolean afresh) {
      followed = heard;
      power = (afresh ? 0 : power) + frame.power(peak);
      weightedHertz = (afresh ? 0 : weightedHertz) + frame.power(peak) * frame.hertz(peak);
    }
  }

  KeyTracker(DecoderContext context, DtmfKeypad keypad) {
    low = new PeakSum(keypad.rows());
    high = new PeakSum(keypad.columns());
    mostPercent = keypad.seriesName().isEmpty() ? PERCENT : KNOX_PERCENT;
    meter = SpectrumStream.of(context).meter();
    strings = new KeyStrings(context, keypad);
  }

  @Override
  public boolean follow(SpectrumFrame frame) {
    boolean pair =
        frame.power(1) > ABOVE_NOISE * frame.noise() && low.find(frame) && high.find(frame);
    if (frames > 0) {
      boolean goesOn = pair && low.goesOn(frame, frames) && high.goesOn(frame, frames);
      // A key that begins during speech must start a new run of frames.
      boolean onset = pair && low.leaps(frame, frames) && high.leaps(frame, frames);
      boolean paused = isPause(frame);
      goesOn &= !paused;
      if (!goesOn && !missed && !paused) {
        missed = true;
        return true;
      }
      if (!goesOn || onset || frame.centre() - first >= SpectrumStream.LONGEST_RUN) {
        endRun();
      }
    }
    missed = false;
    if (pair) {
      add(frame);
    }
    strings.quietUntil(SpectrumStream.seconds(frames > 0 ? first : frame.centre()));
    return frames > 0;
  }

  @Override
  public void finish() {
    endRun();
    strings.close();
  }

  private boolean isPause(SpectrumFrame frame) {
    double stronger = Math.max(low.power, high.power);
    return frames > 1 && stronger > STRONG * noise && frame.power(0) < PAUSED * stronger / frames;
  }

  private void add(SpectrumFrame frame) {
    if (frames == 0) {
      first = frame.centre();
      rival = 0;
      noise = 0;
    }
    low.add(frame, frames == 0);
    high.add(frame, frames == 0);
    int other = 0;
    while (other == low.peak || other == high.peak) {
      other++;
    }
    rival += frame.power(other);
    noise += frame.noise();
    last = frame.centre();
    frames++;
  }

  private void endRun() {
    double weaker = Math.min(low.power, high.power);
    double twist = Math.max(low.power, high.power) / weaker;
    if (frames >= 3 && twist < MOST_TWIST && weaker > rival / 2) {
      judge(weaker, twist);
    } else if (frames >= 3 && Math.max(low.power, high.power) > rival) {
      strings.addTrace(new KeyCandidate(symbol(), roughly(low), roughly(high), false, false, 1));
    }
    frames = 0;
  }

  private char symbol() {
    return DtmfKeypad.KEYS.charAt(4 * low.followed + high.followed);
  }

  private void judge(double weaker, double twist) {
    MeasuredTone roughRow = roughly(low);
    MeasuredTone roughColumn = roughly(high);
    // Measuring is costly, and cannot bring a tone that is far off into tune.
    boolean near =
        Math.max(low.percentOff(roughRow), high.percentOff(roughColumn)) < mostPercent + 0.8;
    Optional<MeasuredTone> steadyRow = near ? measure(low) : Optional.empty();
    Optional<MeasuredTone> steadyColumn = near ? measure(high) : Optional.empty();
    MeasuredTone row = steadyRow.orElse(roughRow);
    MeasuredTone column = steadyColumn.orElse(roughColumn);
    double start = Math.max(row.start(), column.start());
    double end = Math.min(row.end(), column.end());
    MeasuredTone louder = low.power > high.power ? row : column;
    // The edges of a much weaker tone are lost in those of the stronger.
    if (twist > 4
        && end - start > 0.6 * louder.length()
        && louder.length() - (end - start) < 0.015) {
      start = louder.start();
      end = louder.end();
    }
    double length = end - start;
    double percent = Math.max(low.percentOff(row), high.percentOff(column));
    // Speech has further harmonics that stand out of its noise; hiss has none.
    boolean alone =
        weaker > PURE * rival
            || weaker > 2 * rival && rival < HISS * noise && length > 1.15 * SHORTEST_SECONDS;
    boolean inTune = percent <= IN_TUNE_PERCENT;
    boolean sure =
        alone
            && twist < USUAL_TWIST
            && steadyRow.isPresent()
            && steadyColumn.isPresent()
            && (inTune || length > 2 * SHORTEST_SECONDS);
    var key =
        new KeyCandidate(
            symbol(),
            row.between(start, end),
            column.between(start, end),
            sure,
            inTune,
            Math.max(0, rival - HISS * noise) / weaker);
    if (length >= SHORTEST_SECONDS && percent <= mostPercent) {
      strings.add(key);
    } else if (length > 0) {
      strings.addTrace(key);
    }
  }

  /**
   * The tone estimated from the spectra alone, for when speech or a damaged onset spoils the exact
   * measurement.
   */
  private MeasuredTone roughly(PeakSum tone) {
    return new MeasuredTone(
        tone.weightedHertz / tone.power,
        SpectrumStream.seconds(first),
        SpectrumStream.seconds(last),
        Math.sqrt(tone.power / frames),
        0,
        noise / tone.power);
  }

  private Optional<MeasuredTone> measure(PeakSum tone) {
    // The other tone disturbs the measurement much as noise does.
    double disturbance = (noise + 0.004 * (low.power + high.power - tone.power)) / tone.power;
    return meter.measure(first, last, tone.weightedHertz / tone.power, disturbance).stream()
        .reduce(MeasuredTone::through);
  }
}
