package org.tonebench.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.QualifiedFile;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;

/** A word that declares or names an element, and that element. */
public record NameSymbol(TextSpan span, EObject element) {
  /**
   * A stretch of a file, with the text that its offsets count in.
   *
   * @param dialled whether it stands within the quotes of a console's keys
   */
  public record NameOccurrence(
      Path file, String text, TextSpan span, boolean declares, boolean dialled) {}

  /** The symbol under a caret. In {@code Pine.Station11}, {@code Pine} stands for its import. */
  public static Optional<NameSymbol> at(ParsedSystem parsed, int offset) {
    return ParseNodes.wordAt(parsed.resource(), offset)
        .map(ParseNodes::valueOf)
        .flatMap(
            value ->
                symbolsIn(value).stream()
                    .filter(symbol -> offset <= symbol.span().end())
                    .findFirst());
  }

  /** The name as its declaration writes it. */
  public static Optional<String> nameOf(EObject element) {
    return element instanceof Import line
        ? Optional.ofNullable(line.getName())
        : QualifiedNames.declaredName(element);
  }

  /** Each alias in a value, and then the element that the whole value declares or names. */
  private static List<NameSymbol> symbolsIn(INode value) {
    List<NameSymbol> symbols = new ArrayList<>();
    for (NameSymbol whole :
        elementOf(value)
            .map(element -> List.of(new NameSymbol(TextSpan.of(value), element)))
            .orElseGet(() -> DialledNames.in(value))) {
      String written =
          value.getRootNode().getText().substring(whole.span.offset(), whole.span.end());
      int offset = whole.span.offset() + (QuotedStrings.isQuoted(written) ? 1 : 0);
      for (Import line : aliasesIn(value, written, whole.element)) {
        symbols.add(new NameSymbol(new TextSpan(offset, line.getName().length()), line));
        offset += line.getName().length() + 1;
      }
      symbols.add(whole);
    }
    return symbols;
  }

  private static List<Import> aliasesIn(INode reference, String written, EObject element) {
    String name = QuotedStrings.valueOf(written).orElse("");
    if (name.indexOf('.') < 0 || declares(reference)) {
      return List.of();
    }
    PagingSystem file = WholeSystem.fileOf(NodeModelUtils.findActualSemanticObjectFor(reference));
    return QualifiedNames.seenFrom(file).stream()
        .filter(
            seen ->
                seen.file() == element.eContainer() && seen.nameOf(element).equalsIgnoreCase(name))
        .findFirst()
        .map(QualifiedFile::aliases)
        .orElse(List.of());
  }

  /** What a reference leads to, if the value is one and does. */
  public static Optional<EObject> referencedBy(INode value) {
    if (!(value.getGrammarElement() instanceof CrossReference)) {
      return Optional.empty();
    }
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(value);
    EStructuralFeature feature =
        owner == null ? null : owner.eClass().getEStructuralFeature(ParseNodes.featureOf(value));
    if (owner == null || feature == null) {
      return Optional.empty();
    }
    Object linked = owner.eGet(feature);
    if (linked instanceof List<?> many) {
      int index = NodeModelUtils.findNodesForFeature(owner, feature).indexOf(value);
      linked = index >= 0 && index < many.size() ? many.get(index) : null;
    }
    return linked instanceof EObject element && !element.eIsProxy()
        ? Optional.of(element)
        : Optional.empty();
  }

  /** Where it is declared: its name, or the top of an imported file. The catalog has no text. */
  public Optional<NameOccurrence> declaration() {
    return TextAnalyser.fileOf(element)
        .map(
            file -> {
              INode name = TextPlaces.marked(ModelPlace.of(element));
              return new NameOccurrence(
                  file,
                  name.getRootNode().getText(),
                  element instanceof PagingSystem ? new TextSpan(0, 0) : TextSpan.of(name),
                  true,
                  false);
            });
  }

  /**
   * Each place in a system's files that declares or names it. The system may have been read
   * separately.
   */
  public List<NameOccurrence> occurrencesIn(ParsedSystem system) {
    List<NameOccurrence> found = new ArrayList<>();
    String name = nameOf(element).orElse("");
    URI identity = EcoreUtil.getURI(element);
    for (XtextResource file : TextAnalyser.resourcesOf(system)) {
      String text = ParseNodes.root(file).getText();
      for (ILeafNode word : ParseNodes.root(file).getLeafNodes()) {
        if (!word.isHidden() && mentions(word.getText(), name)) {
          INode value = ParseNodes.valueOf(word);
          for (NameSymbol symbol : symbolsIn(value)) {
            if (EcoreUtil.getURI(symbol.element()).equals(identity)) {
              found.add(
                  new NameOccurrence(
                      TextAnalyser.pathOf(file.getURI()),
                      text,
                      symbol.span(),
                      declares(value),
                      ParseNodes.featureOf(value).equals("keys")));
            }
          }
        }
      }
    }
    return found;
  }

  private static boolean mentions(String word, String name) {
    // Text in quotes may be a console's keys, which hold several names.
    return QuotedStrings.valueOf(word)
        .filter(
            value ->
                value.equalsIgnoreCase(name)
                    || value.indexOf('.') > 0
                    || QuotedStrings.isQuoted(word) && value.contains(name))
        .isPresent();
  }

  private static boolean declares(INode value) {
    return ParseNodes.featureOf(value).equals("name");
  }

  private static Optional<EObject> elementOf(INode value) {
    return declares(value)
        ? Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(value))
            .filter(element -> nameOf(element).isPresent())
        : referencedBy(value);
  }
}
