package org.tonebench.signal.display;

import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** What a digital page's bits hold beyond the most likely reading of its message. */
public interface MessageDetail extends HeardPage.PageDetail {
  /** Stands for each character that could not be corrected. */
  char LOST = '\uFFFD';

  /** The message as this display shows it; for an unspecified one, the more likely reading. */
  String message(DisplayKind display);

  /** Whether the signal was lost before the message was seen to end. */
  boolean cutShort();

  /** Whether the format's own data holds a steady tone near this one, which is then no guard. */
  default boolean imitates(Frequency guard) {
    return false;
  }

  /** The page's address, as it is written for a pager with this display. */
  PagerCode addressFor(PagerCode code, DisplayKind display);

  /** The page as it is for a pager with this display. */
  static Page pageFor(HeardPage heard, DisplayKind display) {
    return heard.detail().isPresent()
            && heard.detail().get() instanceof MessageDetail detail
            && !heard.page().message().isEmpty()
        ? new Page(detail.addressFor(heard.page().code(), display), detail.message(display))
        : heard.page();
  }

  /** What a pager with this display shows of a page. */
  static String shown(HeardPage heard, DisplayKind display) {
    return heard.detail().isPresent() && heard.detail().get() instanceof MessageDetail detail
        ? detail.message(display)
        : heard.page().message();
  }
}
