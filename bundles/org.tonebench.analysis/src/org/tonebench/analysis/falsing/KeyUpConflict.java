package org.tonebench.analysis.falsing;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;

/**
 * Pagers that an encoder's key-ups wake, or miss, because of what it sends beside the pages.
 *
 * @param cause what it sends, in words: "the 1000.0 Hz of its beep alert"
 * @param calls every call for which this happens
 */
public record KeyUpConflict(
    FalsingFinding kind,
    Severity severity,
    String cause,
    List<EncoderCall> calls,
    List<MonitoredAddress> pagers) {

  /** The encoder, the pagers and their groups, then those who are paged. */
  public List<String> subjects() {
    return Stream.of(
            Stream.of(calls.get(0).encoder().name()),
            PagerPopulation.names(pagers).stream(),
            pagers.stream().flatMap(monitored -> monitored.group().stream()),
            calls.stream().flatMap(call -> call.subjects().stream()))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  public String message() {
    MonitoredAddress first = pagers.get(0);
    String names = EnglishText.and(PagerPopulation.names(pagers));
    String start =
        "when "
            + calls.get(0).encoder().name()
            + " pages "
            + EnglishText.anyOf(
                calls.stream().map(call -> call.target().name()).distinct().toList())
            + ", "
            + cause;
    return switch (kind) {
          case MISSED_PAGE -> start + " keeps " + names + " from alerting";
          case KEY_UP_RISK ->
              start
                  + " would also alert "
                  + names
                  + " at "
                  + Decimals.text(PagerPopulation.MARGIN, 0, 1)
                  + " times the tolerance of "
                  + first.limits().tolerance();
          default -> start + " also alerts " + names;
        }
        + " ("
        + first.text()
        + ")";
  }
}
