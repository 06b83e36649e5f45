package org.tonebench.dsl.ide.present;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.live.Nodes;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.ide.names.Symbol;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.Place;
import org.tonebench.model.text.Syntax;

/** A file's declarations, in the order written. */
public final class Outline {
  private static final int LONGEST_DETAIL = 120;

  /**
   * One declaration.
   *
   * @param keyword its first word, such as pager
   * @param detail its label and addresses, or whatever else follows its name
   */
  public record Entry(String keyword, String name, String detail, Span whole, Span selection) {}

  private Outline() {}

  public static List<EObject> declarations(Source source) {
    return source.root().eContents().stream()
        .filter(element -> NodeModelUtils.getNode(element) != null)
        .sorted(
            Comparator.comparingInt(element -> NodeModelUtils.getNode(element).getTotalOffset()))
        .toList();
  }

  public static Entry entry(EObject declaration) {
    INode node = TextPlaces.whole(declaration);
    String keyword = Nodes.keywordOf(node);
    INode marked = TextPlaces.marked(Place.of(declaration));
    String words = Nodes.wordsOf(node).substring(keyword.length()).strip();
    String name = Symbol.nameOf(declaration).orElse("");
    if (name.isBlank()) {
      return new Entry(
          keyword, words.isBlank() ? keyword : shortened(words), "", Span.of(node), Span.of(node));
    }
    String rest = words.substring(Math.min(words.length(), Nodes.wordsOf(marked).length()));
    return new Entry(
        keyword,
        Syntax.oneLine(name),
        shortened(rest.replaceAll("\\s*[{}]\\s*", "  ").strip()),
        Span.of(node),
        Span.of(marked));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "…" : text;
  }
}
