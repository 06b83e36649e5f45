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
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;

/** A word that declares or names an element, and that element. */
public record NameSymbol(TextSpan span, EObject element) {
  /** A stretch of a file, with the text that its offsets count in. */
  public record NameOccurrence(Path file, String text, TextSpan span, boolean declares) {}

  /** The symbol under a caret. */
  public static Optional<NameSymbol> at(ParsedSystem parsed, int offset) {
    return ParseNodes.wordAt(parsed.resource(), offset)
        .map(ParseNodes::valueOf)
        .flatMap(
            value -> elementOf(value).map(element -> new NameSymbol(TextSpan.of(value), element)));
  }

  public static Optional<String> nameOf(EObject element) {
    return Optional.ofNullable(
        element instanceof Named named
            ? named.getName()
            : element instanceof CatalogEntry entry ? entry.getName() : null);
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
                  true);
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
        if (!word.isHidden() && spells(word.getText(), name)) {
          INode value = ParseNodes.valueOf(word);
          if (elementOf(value).map(EcoreUtil::getURI).filter(identity::equals).isPresent()) {
            found.add(
                new NameOccurrence(
                    TextAnalyser.pathOf(file.getURI()),
                    text,
                    TextSpan.of(value),
                    !(value.getGrammarElement() instanceof CrossReference)));
          }
        }
      }
    }
    return found;
  }

  private static boolean spells(String word, String name) {
    return QuotedStrings.valueOf(word).filter(name::equalsIgnoreCase).isPresent();
  }

  private static Optional<EObject> elementOf(INode value) {
    return ParseNodes.featureOf(value).equals("name")
        ? Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(value))
            .filter(element -> nameOf(element).isPresent())
        : referencedBy(value);
  }
}
