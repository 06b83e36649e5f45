package org.tonebench.analysis.margin;

/**
 * The most of one disturbance that a page bears.
 *
 * @param amount in the unit of its kind
 * @param beyond what happens one step further; no harm where the search ended first
 */
public record MarginLimit(MarginKind kind, double amount, PagingHarm beyond) {
  public double reserve() {
    return kind.reserve(amount);
  }

  /** "+0.99 %, then Engine sleeps". */
  public String text() {
    return kind.text(amount) + (beyond.isNone() ? " or worse" : ", then " + beyond.text());
  }
}
