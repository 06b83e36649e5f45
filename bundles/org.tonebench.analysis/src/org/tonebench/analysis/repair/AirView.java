package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.VocoderMove;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.path.VocoderKind;

/**
 * A system as it is on the air today, or as it will be on one grid of a vocoder.
 *
 * @param text the text that it was read from, which takes edits to its elements
 * @param grid empty for today
 */
record AirView(EditableSystem text, ResolvedSystem resolved, Optional<ToneGrid> grid) {

  /** Today's view, then one for each grid that the vocoder may have. */
  static List<AirView> of(EditableSystem system, VocoderKind vocoder) {
    List<AirView> views = new ArrayList<>();
    views.add(new AirView(system, system.resolved(), Optional.empty()));
    for (ToneGrid grid : vocoder.grids()) {
      EditableSystem copy = system.edited(List.of()).orElseThrow();
      views.add(
          new AirView(
              copy, VocoderMove.made(copy.resolved().system().root(), grid), Optional.of(grid)));
    }
    return views;
  }

  HeldCodes codes() {
    return HeldCodes.of(resolved);
  }

  /**
   * Whether a pager must hear its page here. After a move, data and analog pagers are only
   * reported, since they need another pager or channel, and not another code.
   */
  boolean mustHear(MonitoredAddress monitored) {
    return grid.isEmpty() || !monitored.pager().isAnalog() && !monitored.code().tones().isEmpty();
  }

  /** Whether a page that is not meant for a pager brings an error, or a warning if those count. */
  static boolean falses(
      Optional<Channel> channel,
      PagerCode sent,
      Reception heard,
      MonitoredAddress monitored,
      boolean warnings) {
    if (!monitored.answers(heard)) {
      return warnings
          && monitored.rule().answers(heard, PagerPopulation.widened(monitored.limits()));
    }
    return warnings
        || VocoderEffect.severityOn(VocoderEffect.isOn(channel) ? channel : monitored.channel())
            == Severity.ERROR
        || !VocoderEffect.isToBlame(channel, sent, monitored);
  }
}
