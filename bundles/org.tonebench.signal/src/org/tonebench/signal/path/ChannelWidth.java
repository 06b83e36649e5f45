package org.tonebench.signal.path;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;

/** The bandwidths of FM channels, with the deviation that each allows. */
public enum ChannelWidth {
  NARROW(12_500, 2500, 250, 350),
  /** No source gives this guard's deviation; it is that of a wide channel, scaled. */
  MEDIUM(20_000, 4000, 400, 560),
  WIDE(25_000, 5000, 500, 700);

  private final Frequency bandwidth;
  private final double peakHertz;
  private final int guardFromHertz;
  private final int guardToHertz;

  ChannelWidth(double hertz, double peakHertz, int guardFromHertz, int guardToHertz) {
    bandwidth = new Frequency(hertz);
    this.peakHertz = peakHertz;
    this.guardFromHertz = guardFromHertz;
    this.guardToHertz = guardToHertz;
  }

  /**
   * The width of this bandwidth.
   *
   * @throws Refusal if no channel has it
   */
  public static ChannelWidth of(Frequency bandwidth) {
    return Arrays.stream(values())
        .filter(width -> width.bandwidth.equals(bandwidth))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "a channel's bandwidth is 12.5 kHz, 20 kHz or 25 kHz, not "
                        + kilohertz(bandwidth.hertz())
                        + " kHz"));
  }

  /** The widths to give levels for: the one that is written, or else both usual ones. */
  public static List<ChannelWidth> candidates(Optional<ChannelWidth> written) {
    return written.map(List::of).orElse(List.of(NARROW, WIDE));
  }

  public Frequency bandwidth() {
    return bandwidth;
  }

  /** {@code 12.5 kHz}. */
  public String text() {
    return kilohertz(bandwidth.hertz()) + " kHz";
  }

  /** The most that all modulation together may deviate the carrier. */
  public Frequency peakDeviation() {
    return new Frequency(peakHertz);
  }

  /** A deviation that a manual gives for a 25 kHz channel, as it is on this one. */
  public Frequency scaled(Frequency onWideChannel) {
    return new Frequency(onWideChannel.hertz() * peakHertz / WIDE.peakHertz);
  }

  /** {@link #scaled} in words: {@code 2.25 kHz} for 4.5. */
  public String deviationText(double wideKilohertz) {
    return kilohertz(scaled(new Frequency(wideKilohertz * 1000)).hertz()) + " kHz";
  }

  /** A range in words: {@code 1.5 to 2.5 kHz} for 3 and 5. */
  public String deviationText(double fromWideKilohertz, double toWideKilohertz) {
    return kilohertz(scaled(new Frequency(fromWideKilohertz * 1000)).hertz())
        + " to "
        + deviationText(toWideKilohertz);
  }

  /** The deviation of a CTCSS tone: {@code 250 to 350 Hz}. */
  public String guardDeviationText() {
    return guardFromHertz + " to " + guardToHertz + " Hz";
  }

  private static String kilohertz(double hertz) {
    return Decimals.text(hertz / 1000, 0, 3);
  }
}
