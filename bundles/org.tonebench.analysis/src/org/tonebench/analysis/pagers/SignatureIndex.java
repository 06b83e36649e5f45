package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tonebench.signal.Tolerance;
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
    for (CodeSignature signature : code.signatures()) {
      if (signature instanceof CodeSignature.ToneSignature tones) {
        int doublings =
            (int)
                Math.ceil(
                    Math.log(Math.max(tolerance.percent() / PagerPopulation.MARGIN, 0.25))
                        / Math.log(2));
        byTones
            .computeIfAbsent(
                doublings,
                key -> new ToneTrie<>(new Tolerance(Math.scalb(PagerPopulation.MARGIN, key))))
            .add(tones.tones(), item);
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
}
