package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
 * @param offered for a make that holds targets by name: those of its {@code pages} list, or with no
 *     list all that are on its channel
 */
public record PagingRequirements(
    List<List<PagedAddress>> pages,
    Function<Callee, List<PagedAddress>> destinations,
    ToneCharts charts,
    Supplier<List<OfferedTarget>> offered) {

  /** For a make that does not hold its targets by name. */
  public PagingRequirements(
      List<List<PagedAddress>> pages,
      Function<Callee, List<PagedAddress>> destinations,
      ToneCharts charts) {
    this(pages, destinations, charts, List::of);
  }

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
