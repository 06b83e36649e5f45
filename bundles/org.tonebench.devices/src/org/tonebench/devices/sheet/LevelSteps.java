package org.tonebench.devices.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.path.ChannelWidth;

/** A sheet's section on levels, for one channel. Manuals give their deviations for 25 kHz. */
public final class LevelSteps {
  private static final double WIDE_LIMIT = ChannelWidth.WIDE.peakDeviation().hertz() / 1000;
  private final Optional<ChannelWidth> written;
  private final List<ChannelWidth> widths;
  private final Optional<Guard> guard;
  private final List<String> steps = new ArrayList<>();
  private final List<List<String>> measured = new ArrayList<>();

  public LevelSteps(Optional<Channel> channel) {
    written = ChannelPaths.width(channel);
    widths = ChannelWidth.candidates(written);
    guard = ChannelGuards.of(channel);
  }

  public void add(String step) {
    steps.add(step);
  }

  /**
   * A deviation in words, from the manual's kilohertz. It also gets a blank for what is measured.
   */
  public String deviation(String signal, double wideKilohertz) {
    return level(signal, width -> width.deviationText(wideKilohertz));
  }

  /** The same, for a range. */
  public String deviation(String signal, double fromKilohertz, double toKilohertz) {
    return level(signal, width -> width.deviationText(fromKilohertz, toKilohertz));
  }

  /** The steps, then the guard's, then the blanks. Call it once. */
  public SheetSection section() {
    guard.ifPresent(
        sent ->
            add(
                "This encoder does not make the guard, "
                    + sent.text()
                    + ": the transmitter does. Set it there, for a deviation of "
                    + level("Guard", ChannelWidth::guardDeviationText)
                    + ". That is the usual figure for CTCSS"
                    + (written.equals(Optional.of(ChannelWidth.MEDIUM))
                        ? ", scaled from 25 kHz"
                        : "")
                    + "; the transmitter's manual comes first. Guard and tones together must stay within "
                    + level("Guard and tones together", width -> width.deviationText(WIDE_LIMIT))
                    + "."));
    List<SheetBlock> blocks = new ArrayList<>();
    if (written.isEmpty()) {
      blocks.add(
          new SheetBlock.Caution(
              "The system does not give this channel's bandwidth, so each level is given for 12.5 kHz and for 25 kHz. Look it up in the license first: the wide levels are twice what a narrow channel allows. Write 'bandwidth' in the channel to get one set."));
    }
    if (!widths.equals(List.of(ChannelWidth.WIDE))) {
      blocks.add(
          new SheetBlock.Paragraph(
              "The manual gives levels for a 25 kHz channel only. Those for a narrower one are scaled from them, so try them on a pager."));
    }
    blocks.add(new SheetBlock.Steps(List.copyOf(steps)));
    blocks.add(
        new SheetBlock.Table(
            List.of("Signal", "Peak deviation", "Measured", "Date and initials"),
            List.copyOf(measured)));
    return new SheetSection("Level adjustment", SheetSection.Readers.INSTALLER, blocks);
  }

  private String level(String signal, Function<ChannelWidth, String> text) {
    String level =
        widths.stream()
            .map(
                width ->
                    text.apply(width)
                        + (written.isEmpty() ? " on a " + width.text() + " channel" : ""))
            .collect(Collectors.joining(", or "));
    measured.add(List.of(signal, level, "", ""));
    return level;
  }
}
