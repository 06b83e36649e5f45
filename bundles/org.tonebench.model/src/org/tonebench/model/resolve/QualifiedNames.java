package org.tonebench.model.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;

/**
 * The names that {@code import … as} gives. When a system is read, each imported element takes the
 * name that the main file knows it by, such as {@code Pine.Station11}. So only what reads or writes
 * the text of an imported file needs to know of qualifiers.
 */
public final class QualifiedNames {
  /** Files that each import the next one twice would double the names at every step. */
  private static final int MOST_QUALIFIERS_OF_A_FILE = 64;

  private final List<QualifiedFile> found = new ArrayList<>();
  private final Map<PagingSystem, Set<String>> qualifiers = new HashMap<>();
  private final Set<PagingSystem> importing = new HashSet<>();

  private QualifiedNames() {}

  /** Each file that one sees, once for each qualifier. Imported files come first, and it last. */
  public static List<QualifiedFile> seenFrom(PagingSystem file) {
    var search = new QualifiedNames();
    search.visit(new QualifiedFile(file, List.of()));
    return search.found;
  }

  /** For each file, the way to it with the fewest aliases, and of those the first. */
  public static Map<PagingSystem, QualifiedFile> nearestFrom(PagingSystem file) {
    Map<PagingSystem, QualifiedFile> nearest = new LinkedHashMap<>();
    BinaryOperator<QualifiedFile> shorter =
        BinaryOperator.minBy(Comparator.comparingInt(seen -> seen.aliases().size()));
    seenFrom(file).forEach(seen -> nearest.merge(seen.file(), seen, shorter));
    return nearest;
  }

  /**
   * Gives each element of a system the name that the main file knows it by, and returns the files
   * that changed.
   */
  public static List<PagingSystem> qualify(PagingSystem root) {
    List<PagingSystem> changed = new ArrayList<>();
    for (QualifiedFile seen : nearestFrom(root).values()) {
      String qualifier = seen.qualifier();
      if (!qualifier.equals(qualifierOf(seen.file()))) {
        for (EObject element : seen.file().eContents()) {
          declaredName(element).ifPresent(name -> rename(element, qualifier + name));
        }
        seen.file().setQualifier(qualifier);
        changed.add(seen.file());
      }
    }
    return changed;
  }

  /** What goes before the names of the file that holds an element, such as {@code Pine.}. */
  public static String qualifierOf(EObject element) {
    EObject file = element;
    while (file.eContainer() != null) {
      file = file.eContainer();
    }
    return file instanceof PagingSystem system
        ? Objects.requireNonNullElse(system.getQualifier(), "")
        : "";
  }

  /** The name that the whole system knows an element by, if it has one. */
  public static Optional<String> shownName(EObject element) {
    return Optional.ofNullable(
        element instanceof Named named
            ? named.getName()
            : element instanceof CatalogEntry entry ? entry.getName() : null);
  }

  /** The name as the element's own file writes it, if it has one. */
  public static Optional<String> declaredName(EObject element) {
    String qualifier = qualifierOf(element);
    return shownName(element)
        .map(name -> name.startsWith(qualifier) ? name.substring(qualifier.length()) : name);
  }

  /** For each name that a file can write, the name that the whole system knows it by. */
  public static Map<String, String> shownNamesIn(PagingSystem file) {
    Map<String, String> shown = new LinkedHashMap<>();
    for (QualifiedFile seen : seenFrom(file)) {
      for (EObject element : seen.file().eContents()) {
        shownName(element).ifPresent(name -> shown.put(seen.nameOf(element), name));
      }
    }
    return shown;
  }

  private static void rename(EObject element, String name) {
    if (element instanceof Named named) {
      named.setName(name);
    } else {
      ((CatalogEntry) element).setName(name);
    }
  }

  private void visit(QualifiedFile seen) {
    PagingSystem file = seen.file();
    Set<String> known = qualifiers.computeIfAbsent(file, key -> new HashSet<>());
    if (importing.contains(file)
        || known.size() >= MOST_QUALIFIERS_OF_A_FILE
        || !known.add(seen.qualifier())) {
      return;
    }
    importing.add(file);
    for (Import line : file.getImports()) {
      if (WholeSystem.isLinked(line.getImported())) {
        visit(
            new QualifiedFile(
                line.getImported(),
                line.getName() == null
                    ? seen.aliases()
                    : Stream.concat(seen.aliases().stream(), Stream.of(line)).toList()));
      }
    }
    importing.remove(file);
    found.add(seen);
  }
}
