package org.tonebench.runtime.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StackingRules;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** The silences that keep a pager from taking parts of two pages for its own code. */
final class StackSpacing {
  private static final Duration STEP = Duration.ofMillis(100);

  private final Duration stackGap;
  private final StackingRules rules;

  /** By format, the silence that ends a string of digits, where a receiver would join two. */
  private final Map<String, Duration> endOfString = new HashMap<>();

  StackSpacing(StationProfile profile) {
    stackGap = profile.settings().stackGap();
    rules = profile.stacking();
    List<PagerCode> codes = new ArrayList<>();
    Map<String, PagerCode> shortest = new HashMap<>();
    for (PanelButton button : profile.buttons()) {
      if (button instanceof PanelButton.PageButton page) {
        codes.add(page.code());
        shortest.merge(
            page.code().format(),
            page.code(),
            (one, other) -> one.digits().length() <= other.digits().length() ? one : other);
      }
    }
    for (PagerCode code : codes) {
      Duration gap = endOfString.getOrDefault(code.format(), Duration.ZERO);
      PagerCode brief = shortest.getOrDefault(code.format(), code);
      while (code.runsInto(code, gap).isPresent() || code.runsInto(brief, gap).isPresent()) {
        gap = gap.plus(STEP);
        endOfString.put(code.format(), gap);
      }
    }
  }

  /** The pause between two pages on one key-up. */
  Duration between(PanelButton.PageButton first, PanelButton.PageButton second) {
    if (first.code() instanceof PocsagCode && second.code() instanceof PocsagCode) {
      return Duration.ZERO;
    }
    boolean proved =
        standsAlone(first.code())
            && standsAlone(second.code())
            && rules.clears(first.name(), second.name());
    return proved ? stackGap : Durations.max(stackGap, after(first.code()));
  }

  /** A silence after which any page may follow this one. */
  Duration after(PagerCode code) {
    // A step more than the least, so that a receiver's error of measurement does not matter.
    return Durations.max(
        rules.safeGap(),
        Optional.ofNullable(endOfString.get(code.format())).map(STEP::plus).orElse(Duration.ZERO));
  }

  /**
   * The analysis tries pairs. That is enough only for pages that no code can reach across, which
   * are two different tones that together outlast every pager's patience.
   */
  private boolean standsAlone(PagerCode code) {
    return code instanceof TwoToneCode && code.signal("").length().compareTo(rules.safeGap()) > 0;
  }
}
