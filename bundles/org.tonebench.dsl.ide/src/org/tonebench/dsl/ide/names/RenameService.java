package org.tonebench.dsl.ide.names;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.resolve.QualifiedFile;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Gives an element another name wherever it is used, and touches no other text. */
public final class RenameService {
  /** The changes to one file, and the text that they are for. */
  public record FileChange(Path file, String text, TextFix fix) {}

  private RenameService() {}

  /**
   * The symbol to rename at a caret.
   *
   * @throws Refusal if there is none that can be
   */
  public static NameSymbol target(ParsedSystem parsed, int offset) {
    NameSymbol symbol =
        NameSymbol.at(parsed, offset)
            .filter(found -> NameSymbol.nameOf(found.element()).isPresent())
            .orElseThrow(() -> new Refusal("Put the caret on the name to change"));
    if (symbol.declaration().isEmpty()) {
      throw new Refusal(
          NameSymbol.nameOf(symbol.element()).orElse("") + " is the catalog's, and keeps its name");
    }
    return symbol;
  }

  /**
   * Checks a new name, and returns it without quotes.
   *
   * @param typed the new name, with its quotes or without
   * @throws Refusal if the name is empty or taken, or a file's syntax errors could hide a use
   */
  public static String check(String typed, ReferenceFinder references) {
    EObject element = references.symbol().element();
    // An editor may offer the whole of Pine.Station11 for changing.
    String qualifier = element instanceof Import ? "" : QualifiedNames.qualifierOf(element);
    String whole = QuotedStrings.unquotedIfQuoted(typed.strip());
    String name = whole.startsWith(qualifier) ? whole.substring(qualifier.length()) : whole;
    if (element instanceof Import && (!SourceSyntax.isWord(name) || name.equals("nobody"))) {
      throw new Refusal("The name of an import is one word that starts with a letter");
    }
    if (name.isBlank()) {
      throw new Refusal("A name cannot be empty");
    }
    if (element instanceof PagerType && !SourceSyntax.isTypeName(name)) {
      throw new Refusal("A pager type's name is one word, and neither 'on' nor a make");
    }
    for (ParsedSystem system : references.systems()) {
      if (!system.parses()) {
        throw new Refusal(
            "Mend the syntax errors in "
                + Path.of(system.diagnostics().get(0).file()).getFileName()
                + " first");
      }
      if (isTaken(name, element, system)) {
        throw new Refusal("The name " + name + " is taken in " + system.path().getFileName());
      }
    }
    return name;
  }

  /** Works out the changes, or refuses as {@link #check} does. */
  public static List<FileChange> to(String typed, ReferenceFinder references) {
    String name = check(typed, references);
    EObject element = references.symbol().element();
    Map<Path, List<NameSymbol.NameOccurrence>> byFile =
        references.all().stream()
            .collect(
                Collectors.groupingBy(
                    NameSymbol.NameOccurrence::file, TreeMap::new, Collectors.toList()));
    return byFile.entrySet().stream()
        .map(
            file ->
                new FileChange(
                    file.getKey(),
                    file.getValue().get(0).text(),
                    new TextFix(
                        "Rename to " + name,
                        file.getValue().stream()
                            .map(
                                use ->
                                    new TextFix.TextChange(
                                        use.span().offset(),
                                        use.span().length(),
                                        written(name, element, use)))
                            .toList())))
        .toList();
  }

  /** The new name with the qualifier that the old one has there. */
  private static String written(String name, EObject element, NameSymbol.NameOccurrence use) {
    String word = use.text().substring(use.span().offset(), use.span().end());
    String old = QuotedStrings.unquotedIfQuoted(use.dialled() ? '"' + word + '"' : word);
    String whole =
        old.substring(0, old.length() - NameSymbol.nameOf(element).orElse(old).length()) + name;
    if (use.dialled()) {
      String quoted = SourceSyntax.quoted(whole);
      return quoted.substring(1, quoted.length() - 1);
    }
    return element instanceof CatalogEntry
        ? SourceSyntax.catalogName(whole)
        : SourceSyntax.name(whole);
  }

  private static boolean isTaken(String name, EObject element, ParsedSystem system) {
    URI home = element.eResource().getURI();
    List<QualifiedFile> files = QualifiedNames.seenFrom(system.root());
    if (element instanceof Import line) {
      return !name.equals(line.getName())
          && files.stream()
              .flatMap(seen -> seen.aliases().stream())
              .anyMatch(
                  other ->
                      name.equalsIgnoreCase(other.getName())
                          && !other.getName().equals(line.getName()));
    }
    return files.stream()
            .filter(seen -> seen.file().eResource().getURI().equals(home))
            .anyMatch(seen -> hasOtherHolder(seen.qualifier() + name, element, system.root()))
        || element instanceof CatalogEntry
            && hasOtherHolder(name, element, WholeSystem.fileOf(element));
  }

  private static boolean hasOtherHolder(String name, EObject element, PagingSystem file) {
    // Pagers, groups and stacks share their names, and so do all makes of encoder.
    EClass kind =
        Stream.of(SystemPackage.Literals.PAGEABLE, SystemPackage.Literals.ENCODER)
            .filter(type -> type.isInstance(element))
            .findFirst()
            .orElse(element.eClass());
    IEObjectDescription holder =
        TextAnalyser.language()
            .service(SystemScopeProvider.class)
            .scopeOf(file, kind)
            .getSingleElement(QualifiedName.create(name));
    return holder != null && !holder.getEObjectURI().equals(EcoreUtil.getURI(element));
  }
}
