package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * An index from what is heard (tones or digits) to the codes that might alert on it. It may find
 * too many, never too few.
 */
public final class SignatureIndex<T> {
  /** One trie for each doubling of tolerance, so that one lax pager does not widen every search. */
  private final Map<Integer, ToneTrie<T>> byTones = new TreeMap<>();

  private final Map<CodeSignature.SymbolSignature, List<T>> bySymbols = new HashMap<>();
  private final Map<String, Set<Integer>> lengthsByFormat = new HashMap<>();

  public void add(PagerCode code, Tolerance tolerance, T item) {
    add(code, DecoderTolerances.DEFAULT.withTolerance(tolerance), item);
  }

  public void add(PagerCode code, DecoderTolerances limits, T item) {
    for (CodeSignature signature : code.signatures()) {
      if (signature instanceof CodeSignature.ToneSignature tones) {
        if (limits.grid().isPresent()) {
          addByGroup(tones.tones(), limits.grid().get(), item);
        } else {
          addByTones(tones.tones(), limits.tolerance(), item);
        }
      } else if (signature instanceof CodeSignature.SymbolSignature symbols) {
        bySymbols.computeIfAbsent(symbols, key -> new ArrayList<>(1)).add(item);
        lengthsByFormat
            .computeIfAbsent(symbols.format(), key -> new TreeSet<>())
            .add(symbols.symbols().length());
      }
    }
  }

  public Set<T> find(Reception heard) {
    Set<T> found = new LinkedHashSet<>();
    byTones.values().forEach(trie -> trie.find(heard.tones(), found));
    for (HeardPage page : heard.pages()) {
      PagerCode code = page.page().code();
      for (int length : lengthsByFormat.getOrDefault(code.format(), Set.of())) {
        String digits = code.digits();
        for (int at = 0; at + length <= digits.length(); at++) {
          found.addAll(
              bySymbols.getOrDefault(
                  new CodeSignature.SymbolSignature(
                      code.format(), digits.substring(at, at + length)),
                  List.of()));
        }
      }
    }
    return found;
  }

  /** A pager that decodes by group is like one that is tuned to the middle of each group. */
  private void addByGroup(List<Frequency> tones, ToneGrid grid, T item) {
    List<Frequency> middles = new ArrayList<>(tones.size());
    double percent = 0;
    for (Frequency tone : tones) {
      Optional<ToneGrid.GridGroup> group = grid.groupOf(tone);
      if (group.isEmpty()) {
        return;
      }
      var middle = new Frequency((group.get().from().hertz() + group.get().to().hertz()) / 2);
      middles.add(middle);
      percent = Math.max(percent, middle.percentFrom(group.get().to()));
    }
    addByTones(middles, new Tolerance(percent), item);
  }

  private void addByTones(List<Frequency> tones, Tolerance tolerance, T item) {
    int doublings =
        (int)
            Math.ceil(
                Math.log(Math.max(tolerance.percent() / PagerPopulation.MARGIN, 0.25))
                    / Math.log(2));
    byTones
        .computeIfAbsent(
            doublings,
            key -> new ToneTrie<>(new Tolerance(Math.scalb(PagerPopulation.MARGIN, key))))
        .add(tones, item);
  }
}
