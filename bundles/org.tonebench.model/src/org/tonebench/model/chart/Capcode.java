package org.tonebench.model.chart;

import java.util.List;
import org.tonebench.model.address.Diagonal;
import org.tonebench.signal.Frequency;

/**
 * One way to write some tones with the charts.
 *
 * @param chart a plan, or two tone groups: {@code MotB}, {@code Mot1 Mot3}
 * @param tones one for a long tone, else two
 * @param percentOff how far the tones that were looked up lie from these, at worst
 */
public record Capcode(
    String chart,
    boolean inPlan,
    String digits,
    Diagonal diagonal,
    List<Frequency> tones,
    double percentOff) {
  /** As an address: {@code two-tone MotB 542}. */
  public String text() {
    return "two-tone "
        + chart
        + " "
        + digits
        + (diagonal == Diagonal.NONE ? "" : " diagonal " + diagonal.getLiteral());
  }
}
