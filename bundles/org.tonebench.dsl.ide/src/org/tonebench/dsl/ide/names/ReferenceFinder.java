package org.tonebench.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tonebench.dsl.ide.live.NearbyFiles;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;

/** Every use of a name: in its own system, and in those that import its file. */
public final class ReferenceFinder {
  private final NameSymbol symbol;
  private final List<ParsedSystem> systems = new ArrayList<>();

  /**
   * Reads the files that may use a symbol of {@code source}.
   *
   * @param known files to try besides the open ones and those around the declaration
   */
  public ReferenceFinder(
      ParsedSystem parsed, NameSymbol symbol, Map<Path, String> unsaved, Collection<Path> known) {
    this.symbol = symbol;
    systems.add(parsed);
    TextAnalyser.fileOf(symbol.element())
        .ifPresent(
            home -> {
              Set<Path> candidates = new TreeSet<>(known);
              candidates.addAll(unsaved.keySet());
              candidates.addAll(NearbyFiles.around(home));
              candidates.removeAll(TextAnalyser.filesOf(parsed));
              for (Path file : candidates) {
                TextAnalyser.textOf(file, unsaved)
                    .filter(text -> text.contains("import"))
                    .map(text -> TextAnalyser.parse(text, file, unsaved))
                    .filter(other -> TextAnalyser.filesOf(other).contains(home))
                    .ifPresent(systems::add);
              }
            });
  }

  /** The declaration too, by file and then in the order of the text. */
  public List<NameSymbol.NameOccurrence> all() {
    return systems.stream()
        .flatMap(system -> symbol.occurrencesIn(system).stream())
        .distinct()
        .sorted(
            Comparator.comparing(NameSymbol.NameOccurrence::file)
                .thenComparingInt(found -> found.span().offset()))
        .toList();
  }

  List<ParsedSystem> systems() {
    return systems;
  }

  NameSymbol symbol() {
    return symbol;
  }
}
