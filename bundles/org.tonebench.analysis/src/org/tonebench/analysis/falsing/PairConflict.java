package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;

/**
 * Pagers that are harmed where an encoder stacks a page of one list ahead of a page of another.
 *
 * @param safeGap a stack gap at which they no longer are
 * @param missed whether they miss their own page, and are not strangers that alert
 */
public record PairConflict(
    List<PagedAddress> firsts,
    List<PagedAddress> seconds,
    List<MonitoredAddress> pagers,
    Duration safeGap,
    boolean missed) {

  /** "Engine or Brush followed by Ladder would also alert Medic". */
  public String text() {
    return anyOf(firsts)
        + " followed by "
        + anyOf(seconds)
        + (missed ? " would not alert " : " would also alert ")
        + EnglishText.and(PagerPopulation.names(pagers))
        + (missed ? ", since the two tones that meet are so close that they are heard as one" : "");
  }

  /** Who is harmed, and in which way. */
  record PairHarm(List<MonitoredAddress> pagers, boolean missed) {}

  PairHarm harm() {
    return new PairHarm(pagers, missed);
  }

  /** With the pages of another conflict that does the same harm. */
  PairConflict with(PairConflict other) {
    return new PairConflict(
        union(firsts, other.firsts),
        union(seconds, other.seconds),
        pagers,
        Durations.max(safeGap, other.safeGap),
        missed);
  }

  private static List<PagedAddress> union(List<PagedAddress> some, List<PagedAddress> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }

  /** The pagers, with their groups. */
  public Stream<String> pagerNames() {
    return Stream.concat(
        PagerPopulation.names(pagers).stream(),
        pagers.stream().flatMap(monitored -> monitored.group().stream()));
  }

  private static String anyOf(List<PagedAddress> pages) {
    List<String> names = pages.stream().map(PagedAddress::name).distinct().toList();
    return EnglishText.anyOf(names);
  }
}
