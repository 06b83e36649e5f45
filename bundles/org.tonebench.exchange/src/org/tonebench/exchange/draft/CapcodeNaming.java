package org.tonebench.exchange.draft;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.chart.Capcode;
import org.tonebench.model.chart.CapcodeLookup;
import org.tonebench.model.chart.ListedTones;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/**
 * Names tones by capcode. Many plans share a pair, so the plan that fits most of the file is
 * chosen.
 */
final class CapcodeNaming {
  /** Well under half the distance between two tones of a group. */
  private static final Tolerance NEAR = new Tolerance(0.5);

  private static final double EXACT_PERCENT = 1e-6;

  private final Map<List<Frequency>, List<Capcode>> near = new HashMap<>();
  private final Map<String, Integer> fits = new HashMap<>();

  /** Set where nobody will dial a capcode, so that one would only puzzle the list's readers. */
  private final boolean keepsHertz;

  CapcodeNaming(List<ImportedAddress.ToneAddress> addresses, boolean keepsHertz) {
    this.keepsHertz = keepsHertz;
    ToneCharts charts = ToneCharts.builtIn();
    for (ImportedAddress.ToneAddress imported : addresses) {
      near
          .computeIfAbsent(
              imported.tones(),
              tones -> tones.size() == 2 ? CapcodeLookup.find(charts, tones, NEAR) : List.of())
          .stream()
          .filter(capcode -> capcode.diagonal() == Diagonal.NONE)
          .map(Capcode::chart)
          .distinct()
          .forEach(chart -> fits.merge(chart, 1, Integer::sum));
    }
  }

  /** An address in the language, and a remark on it. */
  record NamedCapcode(String address, String remark) {}

  /**
   * Tones from a list are never changed; tones measured in a recording are replaced by the chart's.
   */
  NamedCapcode spell(ImportedAddress.ToneAddress imported) {
    String timing = imported.timing().isEmpty() ? "" : " timing " + imported.timing();
    String tones =
        imported.tones().stream().map(Frequency::toString).collect(Collectors.joining(" "));
    String plain = imported.key();
    Optional<Capcode> best =
        near.getOrDefault(imported.tones(), List.of()).stream()
            .min(
                Comparator.comparing(
                        (Capcode capcode) ->
                            !imported.measured() && capcode.percentOff() > EXACT_PERCENT)
                    .thenComparing(capcode -> !capcode.digits().equals(imported.digits()))
                    .thenComparing(capcode -> !capcode.inPlan())
                    .thenComparing(capcode -> capcode.diagonal() != Diagonal.NONE)
                    .thenComparing(capcode -> -fits.getOrDefault(capcode.chart(), 0)));
    if (best.isEmpty()) {
      // One source is too little to overrule a measurement, so a listed tone is only remarked on.
      return new NamedCapcode(
          plain,
          ListedTones.near(imported.tones(), NEAR)
              .map(listed -> (listed.percentOff() > EXACT_PERCENT ? "near " : "") + listed.text())
              .orElse(""));
    }
    boolean exact = best.get().percentOff() <= EXACT_PERCENT;
    if (imported.measured() || exact && !(keepsHertz && imported.digits().isEmpty())) {
      return new NamedCapcode(
          best.get().text() + timing, (imported.measured() ? "measured " : "") + tones);
    }
    return new NamedCapcode(plain, (exact ? "" : "near ") + best.get().text());
  }
}
