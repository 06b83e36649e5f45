package org.tonebench.audit.verdict;

import java.util.Locale;

/** What an audit says of one page. Of a target's several pages, the latest in this list counts. */
public enum PageVerdict {
  /** It is no target's page, and wakes nobody. */
  UNKNOWN,
  PASS,
  /** Its pagers alert, but over three quarters of some allowance is used. */
  MARGINAL,
  /** One of its pagers sleeps, or another pager wakes. */
  FAIL;

  /** The share of an allowance beyond which a page is marginal. */
  public static final double MARGINAL_SHARE = 0.75;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public PageVerdict worse(PageVerdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
