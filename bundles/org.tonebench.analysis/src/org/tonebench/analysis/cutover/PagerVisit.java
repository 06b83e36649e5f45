package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.model.resolve.ChannelPaths;

/**
 * The work on one pager, or on a lot of like pagers.
 *
 * @param old empty for a pager that is new
 * @param now empty for a pager that goes
 */
public record PagerVisit(
    VisitAction action, Optional<PagerProgram> old, Optional<PagerProgram> now) {

  /** What the technician does. */
  public enum VisitAction {
    REPROGRAM,
    /** Another unit takes its place: the serial number or the model differs. */
    EXCHANGE,
    ISSUE,
    WITHDRAW;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The pager as it is to be, or as it was if it goes. */
  public PagerProgram latest() {
    return now.or(() -> old).orElseThrow();
  }

  /** How many units are handled. Where only a lot's size changes, that is the difference. */
  public int count() {
    int before = old.map(PagerProgram::count).orElse(0);
    int after = now.map(PagerProgram::count).orElse(0);
    return action == VisitAction.ISSUE || action == VisitAction.WITHDRAW
        ? Math.abs(after - before)
        : Math.max(before, after);
  }

  /** Whether it changes a pager that the installed system says cannot be changed. */
  public boolean breaksLock() {
    return action == VisitAction.REPROGRAM && old.orElseThrow().pager().isLocked();
  }

  /** A line for each address, with its channel and the group that shares it. */
  public static List<String> holdings(Optional<PagerProgram> program) {
    List<String> lines = new ArrayList<>();
    for (HeldChannel channel : program.map(PagerProgram::channels).orElse(List.of())) {
      String tuning = tuning(channel);
      for (HeldAddress address : channel.addresses()) {
        lines.add(
            address.text()
                + address.group().map(group -> " for " + group.name()).orElse("")
                + (tuning.isEmpty() ? "" : " on " + tuning));
      }
      if (channel.addresses().isEmpty() && !tuning.isEmpty()) {
        lines.add("listens on " + tuning);
      }
    }
    return lines;
  }

  /** As in "Fire 154.43 MHz, 12.5 kHz, guard 156.7 Hz"; empty where no channel is stated. */
  public static String tuning(HeldChannel channel) {
    return channel.name()
        + channel.frequency().map(frequency -> " " + frequency).orElse("")
        + ChannelPaths.width(channel.channel()).map(width -> ", " + width.text()).orElse("")
        + channel.guard().map(guard -> ", guard " + guard.text()).orElse("");
  }
}
