package org.tonebench.model.text;

import java.time.Duration;
import org.tonebench.base.Decimals;
import org.tonebench.signal.air.Page;

/** Pages and times as the commands print them. */
public final class PageText {
  private PageText() {}

  /** The address, then the message in quotes. */
  public static String of(Page page) {
    return page.code().text()
        + (page.message().isEmpty() ? "" : "  " + SourceSyntax.quoted(page.message()));
  }

  /** {@code 1:02.50}, or from an hour on {@code 1:01:02.50}. */
  public static String clock(Duration time) {
    Duration rounded = time.plusMillis(5);
    String minutes =
        rounded.toHours() > 0
            ? rounded.toHours() + ":" + Decimals.padded(rounded.toMinutesPart(), 2)
            : Integer.toString(rounded.toMinutesPart());
    return minutes
        + ":"
        + Decimals.padded(rounded.toSecondsPart(), 2)
        + "."
        + Decimals.padded(rounded.toMillisPart() / 10, 2);
  }
}
