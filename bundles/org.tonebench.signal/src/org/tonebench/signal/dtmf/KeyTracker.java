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

  /** The ratio of powers up to which the low tone, and the high tone, may be the stronger. */
  private static final double LOW_TWIST = 11;

  private static final double HIGH_TWIST = 6;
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
    mostPercent = keypad.equals(DtmfKeypad.KNOX) ? KNOX_PERCENT : PERCENT;
    meter = SpectrumStream.of(context).meter();
    strings = new KeyStrings(context, keypad);
  }

  @Override
  public boolean follow(SpectrumFrame frame) {
    boolean pair = low.find(frame) && high.find(frame);
    if (frames > 0) {
      boolean goesOn = pair && low.goesOn(frame, frames) && high.goesOn(frame, frames);
      // A key that begins during speech must start a new run of frames.
      boolean onset = pair && low.leaps(frame, frames) && high.leaps(frame, frames);
      if (!goesOn && !missed) {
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
    if (frames >= 3
        && low.power < LOW_TWIST * high.power
        && high.power < HIGH_TWIST * low.power
        && weaker > rival / 2) {
      judge(weaker);
    }
    frames = 0;
  }

  private void judge(double weaker) {
    Optional<MeasuredTone> steadyRow = measure(low);
    Optional<MeasuredTone> steadyColumn = measure(high);
    MeasuredTone row = steadyRow.orElse(roughly(low));
    MeasuredTone column = steadyColumn.orElse(roughly(high));
    MeasuredTone both =
        row.between(Math.max(row.start(), column.start()), Math.min(row.end(), column.end()));
    double percent = Math.max(low.percentOff(row), high.percentOff(column));

    if (both.length() < SHORTEST_SECONDS || percent > mostPercent) {
      return;
    }
    // Speech has further harmonics that stand out of its noise; hiss has none.
    boolean alone =
        weaker > PURE * rival
            || weaker > 2 * rival
                && rival < HISS * noise
                && both.length() > 1.15 * SHORTEST_SECONDS;
    boolean inTune = percent <= IN_TUNE_PERCENT;
    boolean sure =
        alone
            && steadyRow.isPresent()
            && steadyColumn.isPresent()
            && (inTune || both.length() > 2 * SHORTEST_SECONDS);
    strings.add(
        new KeyCandidate(
            DtmfKeypad.KEYS.charAt(4 * low.followed + high.followed), both, sure, inTune));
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
