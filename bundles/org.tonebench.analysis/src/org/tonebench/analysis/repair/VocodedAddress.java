package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.Reception;

/**
 * What one grid of a vocoder makes of an address.
 *
 * @param tones as they are sent; none for data
 * @param after each as it leaves the vocoder; empty for one outside the grid
 * @param deaf its pagers that would no longer hear it as they listen today, by their tolerance
 * @param deafAnalog those of them that say {@code analog}, and so are not to be replaced
 * @param untried whether it is a tone format of which no source says what a vocoder does
 */
public record VocodedAddress(
    String name,
    String text,
    ToneGrid grid,
    List<Frequency> tones,
    List<Optional<Frequency>> after,
    List<String> deaf,
    List<String> deafAnalog,
    boolean untried) {

  /** Each address on each grid, in the order of the file. */
  static List<VocodedAddress> of(List<AirView> views) {
    List<VocodedAddress> all = new ArrayList<>();
    for (HeldCode code : views.size() > 1 ? views.get(0).codes().all() : List.<HeldCode>of()) {
      for (AirView view : views.subList(1, views.size())) {
        view.codes().get(code.index()).pages().stream()
            .map(page -> of(page, view.grid().orElseThrow()))
            .forEach(all::add);
      }
    }
    return all;
  }

  private static VocodedAddress of(PagedAddress page, ToneGrid grid) {
    Reception heard = DistinctPage.heard(page.channel(), page.code());
    List<MonitoredAddress> deaf =
        page.monitoredAddresses().stream()
            .filter(one -> !one.withLimits(one.limits().withGrid(Optional.empty())).answers(heard))
            .toList();
    List<Frequency> tones = page.code().tones();
    boolean steady = FalsingCauses.isTonal(page.code());
    return new VocodedAddress(
        page.name(),
        page.text(),
        grid,
        tones,
        tones.stream().map(tone -> steady ? grid.standardOf(tone) : Optional.of(tone)).toList(),
        PagerPopulation.names(deaf),
        PagerPopulation.names(deaf.stream().filter(one -> one.pager().isAnalog()).toList()),
        !tones.isEmpty() && !VocoderEffect.isDocumented(page.code()));
  }
}
