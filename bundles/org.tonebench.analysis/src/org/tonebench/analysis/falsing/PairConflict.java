package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;

/**
 * Pagers that alert where an encoder stacks a page of one list ahead of a page of another.
 *
 * @param safeGap a stack gap at which they no longer could
 */
public record PairConflict(
    List<PagedAddress> firsts,
    List<PagedAddress> seconds,
    List<MonitoredAddress> woken,
    Duration safeGap) {

  /** "Engine or Brush followed by Ladder would also alert Medic". */
  public String text() {
    return anyOf(firsts)
        + " followed by "
        + anyOf(seconds)
        + " would also alert "
        + EnglishText.and(PagerPopulation.names(woken));
  }

  /** Those who are woken, with their groups. */
  public Stream<String> wokenNames() {
    return Stream.concat(
        PagerPopulation.names(woken).stream(),
        woken.stream().flatMap(monitored -> monitored.group().stream()));
  }

  private static String anyOf(List<PagedAddress> pages) {
    List<String> names = pages.stream().map(PagedAddress::name).distinct().toList();
    return EnglishText.anyOf(names);
  }
}
