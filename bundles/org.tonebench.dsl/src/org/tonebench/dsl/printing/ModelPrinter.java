package org.tonebench.dsl.printing;

import com.google.inject.Inject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.PagingSystem;

/**
 * The one printer of the language. It follows the grammar, so a new rule needs nothing here, and
 * settings come out in the order in which their rule lists them.
 */
public final class ModelPrinter {
  private final IGrammarAccess grammar;
  private final IValueConverterService converters;

  @Inject
  ModelPrinter(IGrammarAccess grammar, IValueConverterService converters) {
    this.grammar = grammar;
    this.converters = converters;
  }

  /** A whole file on one line, for the formatter. Empty for a model that no text can say. */
  public Optional<String> words(PagingSystem file) {
    return print(file, "PagingSystem").map(ModelPrinter::oneLine);
  }

  /** An encoder's declaration under this name, with each setting on a line. */
  public String declaration(String name, Encoder encoder) {
    Encoder named = EcoreUtil.copy(encoder);
    named.setName(name);
    var text = new StringBuilder();
    int depth = 0;
    for (PrintedWord word : required(named, "Encoder")) {
      depth -= word.text().equals("}") ? 1 : 0;
      text.append(word.startsLine() ? "\n" + "  ".repeat(depth) : space(text, word));
      text.append(word.text());
      depth += word.text().equals("{") ? 1 : 0;
    }
    return text + "\n";
  }

  /** The lines between an encoder's braces. */
  public List<String> settingLines(Encoder encoder) {
    List<String> lines = declaration("Unit", encoder).lines().toList();
    return lines.subList(1, lines.size() - 1).stream().map(line -> line.substring(2)).toList();
  }

  /**
   * A line for each tone group, plan and timing that an element uses and the built-in catalog
   * lacks. Each comes after those that it refers to.
   */
  public List<String> catalogDeclarations(EObject element) {
    Set<CatalogEntry> entries = new LinkedHashSet<>();
    gatherOwnEntries(element, entries);
    return entries.stream()
        .map(entry -> oneLine(required(entry, entry.eClass().getName())))
        .toList();
  }

  private static void gatherOwnEntries(EObject element, Set<CatalogEntry> entries) {
    for (EObject used : element.eCrossReferences()) {
      if (used instanceof CatalogEntry entry && entry.eContainer() != BuiltInCatalog.catalog()) {
        gatherOwnEntries(entry, entries);
        entries.add(entry);
      }
    }
    element.eContents().forEach(part -> gatherOwnEntries(part, entries));
  }

  private List<PrintedWord> required(EObject element, String rule) {
    return print(element, rule)
        .orElseThrow(() -> new IllegalArgumentException("the grammar cannot say " + element));
  }

  private Optional<List<PrintedWord>> print(EObject element, String rule) {
    return RulePrinter.print(
        element, (ParserRule) GrammarUtil.findRuleForName(grammar.getGrammar(), rule), converters);
  }

  private static String oneLine(List<PrintedWord> words) {
    var text = new StringBuilder();
    words.forEach(word -> text.append(space(text, word)).append(word.text()));
    return text.toString();
  }

  private static String space(StringBuilder before, PrintedWord word) {
    return before.isEmpty() || word.text().equals(",") ? "" : " ";
  }
}
