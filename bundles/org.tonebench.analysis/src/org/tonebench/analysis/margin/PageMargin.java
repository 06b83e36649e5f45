package org.tonebench.analysis.margin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The margins of one page or stack.
 *
 * @param encoder empty for a page as it is written, which no encoder sends; then it has no keys
 * @param undisturbed what goes wrong with no disturbance at all; a page that does harm has no
 *     limits
 * @param limits the least first. Data has none for drift, and a format with no public waveform has
 *     none at all
 */
public record PageMargin(
    String target,
    Optional<String> encoder,
    String keys,
    PagingHarm undisturbed,
    List<MarginLimit> limits) {

  /** Pages that already fail, then by the least margin, then by the next. */
  public static final Comparator<PageMargin> WORST_FIRST =
      Comparator.comparing((PageMargin page) -> page.undisturbed.isNone())
          .thenComparingDouble(page -> page.reserve(0))
          .thenComparingDouble(page -> page.reserve(1))
          .thenComparingDouble(page -> page.reserve(2));

  public PageMargin {
    limits = limits.stream().sorted(Comparator.comparingDouble(MarginLimit::reserve)).toList();
  }

  public Optional<MarginLimit> limit(MarginKind kind) {
    return limits.stream().filter(limit -> limit.kind() == kind).findFirst();
  }

  /** "Engine from Desk". */
  public String title() {
    return target + encoder.map(name -> " from " + name).orElse("");
  }

  /** Its least margin, as a clause. */
  public String weakestText() {
    if (!undisturbed.isNone()) {
      return "the page to " + title() + " fails as it is: " + undisturbed.text();
    }
    if (limits.isEmpty()) {
      return "the page to " + title() + " has no public waveform to measure";
    }
    MarginLimit limit = limits.get(0);
    String amount = limit.kind().text(limit.amount());
    return "the page to "
        + title()
        + switch (limit.kind()) {
          case DRIFT -> " bears a drift of its tones of " + amount;
          case LOSS -> " bears the loss of its first " + amount;
          case NOISE -> " needs a signal-to-noise ratio of " + amount;
        }
        + (limit.beyond().isNone() ? "" : "; beyond that, " + limit.beyond().text());
  }

  private double reserve(int rank) {
    return rank < limits.size() ? limits.get(rank).reserve() : Double.POSITIVE_INFINITY;
  }
}
