package org.tonebench.cli.audio;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pocsag.PocsagCode;

/** Tells whom the text of an Express-Alarm is for: those who were paged bare just before it. */
public final class ExpressAlarms {
  /** An assumption, since no pager's waiting time is published. BOSWatch waits as long. */
  private static final Duration WAITING = Duration.ofSeconds(15);

  private final List<Integer> textRics;
  private final Deque<BarePage> waiting = new ArrayDeque<>();

  private record BarePage(HeardPage heard, List<MonitoredAddress> alerted) {}

  /** {@code textRics} are those that the user has named; a system names its own. */
  public ExpressAlarms(List<Integer> textRics) {
    this.textRics = List.copyOf(textRics);
  }

  /** Takes each page in turn. Gives pagers by name, or by RIC where no system names them. */
  List<String> textFor(HeardPage heard, List<MonitoredAddress> alerted) {
    waiting.removeIf(bare -> bare.heard().end().plus(WAITING).compareTo(heard.start()) < 0);
    PagerCode code = heard.page().code();
    if (!(code instanceof PocsagCode sent)) {
      return List.of();
    }
    if (heard.page().message().isEmpty()) {
      waiting.add(new BarePage(heard, alerted));
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (BarePage bare : List.copyOf(waiting)) {
      List<String> own =
          PagerPopulation.names(
              bare.alerted().stream()
                  .filter(
                      pager ->
                          pager
                              .code()
                              .messageAddress()
                              .filter(text -> text.digits().equals(sent.digits()))
                              .isPresent())
                  .toList());
      if (!own.isEmpty() || textRics.contains(sent.ric())) {
        names.addAll(own.isEmpty() ? List.of(bare.heard().page().code().digits()) : own);
        waiting.remove(bare);
      }
    }
    return names.stream().distinct().toList();
  }
}
