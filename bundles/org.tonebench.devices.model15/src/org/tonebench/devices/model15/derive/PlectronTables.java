package org.tonebench.devices.model15.derive;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.model.catalog.CatalogFactory;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.PlectronCall;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.signal.TwoToneTiming;

/** Fills Plectron tables with the tones of pagers. */
final class PlectronTables {
  private PlectronTables() {}

  /** Gives each call that names a pager or group its tones. */
  static void lookUp(EncoderDraft draft, PagingRequirements requirements) {
    for (PlectronOrder order : draft.formats(PlectronOrder.class)) {
      for (PlectronCall call : order.getCalls()) {
        if (call.getCallee() != null) {
          take(call, requirements.destinations().apply(call.getCallee()), requirements.charts());
          call.setCallee(null);
        }
      }
    }
  }

  /** Adds a call for each two-tone pager, under the lowest numbers that are free. */
  static void extend(PlectronOrder order, List<RequiredTarget> paged, ToneCharts charts) {
    List<RequiredTarget> added =
        paged.stream().filter(each -> each.hasCode(RequiredTarget::isTwoTone)).toList();
    int width =
        order.getCalls().isEmpty()
            ? added.size() < 100 ? 2 : 3
            : order.getCalls().get(0).getNumber().length();
    Set<String> taken =
        order.getCalls().stream().map(PlectronCall::getNumber).collect(Collectors.toSet());
    Iterator<String> free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> Decimals.padded(number, width))
            .filter(number -> !taken.contains(number))
            .iterator();
    for (RequiredTarget each : added) {
      PlectronCall call = Model15Factory.eINSTANCE.createPlectronCall();
      call.setNumber(free.next());
      take(call, each.addresses(), charts);
      order.getCalls().add(call);
    }
  }

  private static void take(PlectronCall call, List<PagedAddress> addresses, ToneCharts charts) {
    addresses.stream()
        .map(PagedAddress::code)
        .filter(RequiredTarget::isTwoTone)
        .findFirst()
        .ifPresent(
            code -> {
              call.setFirst(code.tones().get(0));
              call.setSecond(code.tones().size() > 1 ? code.tones().get(1) : null);
              if (call.getTiming() == null) {
                call.setTiming(entryFor(RequiredTarget.timingOf(code).orElseThrow(), charts));
              }
            });
  }

  private static ToneTiming entryFor(TwoToneTiming timing, ToneCharts charts) {
    return charts.timings().stream()
        .filter(entry -> ToneCharts.valueOf(entry).equals(timing))
        .findFirst()
        .orElseGet(
            () -> {
              ToneTiming entry = CatalogFactory.eINSTANCE.createToneTiming();
              entry.setName(
                  Stream.of(timing.first(), timing.gap(), timing.second(), timing.group())
                      .map(time -> String.valueOf(time.toMillis()))
                      .collect(Collectors.joining("-", "Lengths-", "")));
              entry.setFirst(timing.first());
              entry.setGap(timing.gap());
              entry.setSecond(timing.second());
              entry.setGroup(timing.group());
              return entry;
            });
  }
}
