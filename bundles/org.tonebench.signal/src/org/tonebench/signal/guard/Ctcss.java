package org.tonebench.signal.guard;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Guard;

/** A steady tone below the voice band. It need not be one of the standard fifty. */
public record Ctcss(Frequency frequency) implements Guard {
  public static final List<Frequency> STANDARD =
      DoubleStream.of(
              67.0, 69.3, 71.9, 74.4, 77.0, 79.7, 82.5, 85.4, 88.5, 91.5, 94.8, 97.4, 100.0, 103.5,
              107.2, 110.9, 114.8, 118.8, 123.0, 127.3, 131.8, 136.5, 141.3, 146.2, 151.4, 156.7,
              159.8, 162.2, 165.5, 167.9, 171.3, 173.8, 177.3, 179.9, 183.5, 186.2, 189.9, 192.8,
              196.6, 199.5, 203.5, 206.5, 210.7, 218.1, 225.7, 229.1, 233.6, 241.8, 250.3, 254.1)
          .mapToObj(Frequency::new)
          .toList();

  static final double LOWEST_HERTZ = 60;
  static final double HIGHEST_HERTZ = 260;

  /** An assumption: under half of the 1.4 % between the closest two standard tones. */
  private static final Tolerance ACCEPTED = new Tolerance(0.7);

  private static final Duration REVERSE_BURST = Duration.ofMillis(150);

  public Ctcss {
    if (!(frequency.hertz() >= LOWEST_HERTZ && frequency.hertz() <= HIGHEST_HERTZ)) {
      throw new Refusal(
          frequency
              + " is not a guard tone: CTCSS lies between 60 and 260 Hz, and its standard tones"
              + " from 67.0 to 254.1 Hz");
    }
  }

  public boolean isStandard() {
    return STANDARD.contains(frequency);
  }

  public Ctcss nearestStandard() {
    return new Ctcss(Collections.min(STANDARD, Comparator.comparingDouble(frequency::percentFrom)));
  }

  @Override
  public String text() {
    return frequency.toString();
  }

  @Override
  public boolean opensFor(Guard sent) {
    return sent instanceof Ctcss tone && ACCEPTED.accepts(frequency, tone.frequency);
  }

  /** The reverse burst, which stops a receiver's reed before the carrier drops. */
  @Override
  public Duration tail() {
    return REVERSE_BURST;
  }

  @Override
  public double level(double seconds, double secondsLeft) {
    double level = StrictMath.sin(2 * Math.PI * (seconds * frequency.hertz() % 1));
    return secondsLeft > Durations.seconds(REVERSE_BURST) ? level : -level;
  }
}
