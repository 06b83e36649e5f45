package org.tonebench.analysis.repair;

import java.util.List;
import java.util.Locale;
import org.tonebench.base.text.EnglishText;

/**
 * One thing that a repair changes.
 *
 * @param name the pager, group, stack or encoder
 * @param from as it was written; empty for a setting that was not
 * @param pagers the names of those that must be reprogrammed for it
 * @param pagerCount how many physical pagers those are
 * @param title the change as an order: "Use a gap of 1 s"
 */
public record RepairChange(
    RepairedPart part,
    String name,
    String from,
    String to,
    List<String> pagers,
    long pagerCount,
    String title) {

  /** How many pagers it costs, and which: {@code 3: Ann and Crew}. */
  public String costText() {
    if (pagers.isEmpty()) {
      return "0";
    }
    return pagerCount + (pagers.equals(List.of(name)) ? "" : ": " + EnglishText.and(pagers));
  }

  /** What is changed. Only a code costs a pager. */
  public enum RepairedPart {
    CODE,
    STACK,
    ENCODER;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
