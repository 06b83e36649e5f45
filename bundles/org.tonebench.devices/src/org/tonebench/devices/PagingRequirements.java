package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Stack;

/**
 * What an encoder is asked to do.
 *
 * @param pages whom its {@code pages} list names, stacks unfolded: for each pager or group its
 *     addresses, any one of which will do
 * @param destinations a pager's or group's addresses, for settings that refer to one
 */
public record PagingRequirements(
    List<List<PagedAddress>> pages,
    Function<Callee, List<PagedAddress>> destinations,
    ToneCharts charts) {

  /**
   * The addresses in an encoder's {@code pages} list; with no list, those of its channel in its
   * file.
   */
  public List<PagedAddress> addressesFor(Encoder encoder) {
    if (!pages.isEmpty()) {
      return pages.stream().flatMap(List::stream).toList();
    }
    return EcoreUtil.getRootContainer(encoder).eContents().stream()
        .filter(part -> part instanceof Callee && !(part instanceof Stack))
        .flatMap(callee -> destinations.apply((Callee) callee).stream())
        .filter(
            address ->
                encoder.getChannel() == null
                    || address.channel().equals(Optional.of(encoder.getChannel())))
        .toList();
  }
}
