package org.tonebench.dsl.ide.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.path.RadioPath;

/** Says what a channel's radio path does. */
public final class ChannelHelp {
  private ChannelHelp() {}

  /** A line for each thing that a channel's path does; none for a wire. */
  static List<String> lines(Channel channel) {
    RadioPath path = ChannelPaths.of(Optional.of(channel));
    List<String> lines = new ArrayList<>();
    ChannelPaths.width(Optional.of(channel))
        .ifPresent(
            width ->
                lines.add(
                    "A "
                        + width.text()
                        + " channel allows a deviation of "
                        + width.peakDeviation()));
    if (!path.isWire()) {
      lines.add("Path: " + path.text());
    }
    path.filters()
        .forEach(
            filter -> lines.add("The " + filter.keyword() + " is taken to be " + filter.shape()));
    return lines;
  }
}
