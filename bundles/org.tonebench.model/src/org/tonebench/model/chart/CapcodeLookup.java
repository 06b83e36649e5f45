package org.tonebench.model.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** From tones to the capcodes that have them. */
public final class CapcodeLookup {
  private final List<Frequency> wanted;
  private final Tolerance tolerance;
  private final List<Capcode> found = new ArrayList<>();

  private final Map<ToneGroup, int[]> onesByGroup = new HashMap<>();

  private CapcodeLookup(List<Frequency> wanted, Tolerance tolerance) {
    this.wanted = wanted;
    this.tolerance = tolerance;
  }

  /**
   * Every capcode for one long tone or two tones: the nearest first, then those with no diagonal,
   * and plans before tone groups.
   */
  public static List<Capcode> find(ToneCharts charts, List<Frequency> tones, Tolerance tolerance) {
    if (tones.isEmpty() || tones.size() > 2) {
      return List.of();
    }
    var lookup = new CapcodeLookup(tones, tolerance);
    for (CodePlan plan : charts.plans()) {
      for (PlanBlock block : plan.getBlocks()) {
        lookup.search(
            () -> SourceSyntax.name(plan),
            block.getDigit(),
            block.getSecond(),
            (tens, ones) -> TonePair.of(block, tens, ones));
      }
    }
    for (ToneGroup first : charts.toneGroups()) {
      for (ToneGroup second : charts.toneGroups()) {
        lookup.search(
            () -> SourceSyntax.name(first) + " " + SourceSyntax.name(second),
            "",
            second,
            (tens, ones) -> Optional.of(TonePair.of(first, second, tens, ones)));
      }
    }
    lookup.found.sort(
        Comparator.comparingDouble(Capcode::percentOff)
            .thenComparing(capcode -> capcode.diagonal() != Diagonal.NONE));
    return lookup.found;
  }

  /** How far the worst of some tones lies from its charted one; the lists are of one length. */
  public static double percentOff(List<Frequency> charted, List<Frequency> tones) {
    return IntStream.range(0, charted.size())
        .mapToDouble(i -> charted.get(i).percentFrom(tones.get(i)))
        .max()
        .orElse(0);
  }

  private void search(
      Supplier<String> chart,
      String block,
      ToneGroup second,
      BiFunction<Integer, Integer, Optional<TonePair>> pairs) {
    for (int ones : onesByGroup.computeIfAbsent(second, this::possibleOnes)) {
      for (int tens = 0; tens < 10; tens++) {
        Optional<TonePair> possible =
            pairs
                .apply(tens, ones)
                .filter(pair -> pair.isEqual() || tolerance.accepts(pair.first(), wanted.get(0)));
        if (possible.isPresent()) {
          String digits = block + tens + ones;
          forms(possible.get()).forEach((diagonal, tones) -> offer(chart, digits, diagonal, tones));
        }
      }
    }
  }

  /** The second group's tone is sent whatever the diagonal replaces. */
  private int[] possibleOnes(ToneGroup second) {
    return IntStream.range(0, 10)
        .filter(
            ones ->
                wanted.stream()
                    .anyMatch(tone -> tolerance.accepts(second.getTones().get(ones), tone)))
        .toArray();
  }

  private static Map<Diagonal, List<Frequency>> forms(TonePair pair) {
    Map<Diagonal, List<Frequency>> forms = new EnumMap<>(Diagonal.class);
    forms.put(
        Diagonal.NONE,
        pair.isEqual() ? List.of(pair.first()) : List.of(pair.first(), pair.second()));
    pair.diagonal()
        .filter(tone -> pair.isEqual())
        .ifPresent(
            tone -> {
              forms.put(Diagonal.FIRST, List.of(tone, pair.second()));
              forms.put(Diagonal.SECOND, List.of(pair.first(), tone));
            });
    return forms;
  }

  private void offer(
      Supplier<String> chart, String digits, Diagonal diagonal, List<Frequency> tones) {
    if (tones.size() != wanted.size()) {
      return;
    }
    double off = percentOff(tones, wanted);
    if (off <= tolerance.percent() + 1e-9) {
      found.add(new Capcode(chart.get(), digits.length() > 2, digits, diagonal, tones, off));
    }
  }
}
