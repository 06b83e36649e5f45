package org.tonebench.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Folders;
import org.tonebench.dsl.load.Source;

/** Every use of a name: in its own system, and in those that import its file. */
public final class References {
  private final Symbol symbol;
  private final List<Source> systems = new ArrayList<>();

  /**
   * Reads the files that may use a symbol of {@code source}.
   *
   * @param known files to try besides the open ones and those around the declaration
   */
  public References(
      Source source, Symbol symbol, Map<Path, String> unsaved, Collection<Path> known) {
    this.symbol = symbol;
    systems.add(source);
    Analyser.fileOf(symbol.element())
        .ifPresent(
            home -> {
              Set<Path> candidates = new TreeSet<>(known);
              candidates.addAll(unsaved.keySet());
              candidates.addAll(Folders.around(home));
              candidates.removeAll(Analyser.filesOf(source));
              for (Path file : candidates) {
                Analyser.textOf(file, unsaved)
                    .filter(text -> text.contains("import"))
                    .map(text -> Analyser.parse(text, file, unsaved))
                    .filter(other -> Analyser.filesOf(other).contains(home))
                    .ifPresent(systems::add);
              }
            });
  }

  /** The declaration too, by file and then in the order of the text. */
  public List<Symbol.Occurrence> all() {
    return systems.stream()
        .flatMap(system -> symbol.occurrencesIn(system).stream())
        .distinct()
        .sorted(
            Comparator.comparing(Symbol.Occurrence::file)
                .thenComparingInt(found -> found.span().offset()))
        .toList();
  }

  List<Source> systems() {
    return systems;
  }

  Symbol symbol() {
    return symbol;
  }
}
