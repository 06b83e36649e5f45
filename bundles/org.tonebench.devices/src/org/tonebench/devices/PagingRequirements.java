package org.tonebench.devices;

import java.util.List;
import java.util.function.Function;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.system.Callee;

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
    ToneCharts charts) {}
