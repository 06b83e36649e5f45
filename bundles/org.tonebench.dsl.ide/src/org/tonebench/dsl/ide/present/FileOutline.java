package org.tonebench.dsl.ide.present;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.text.SourceSyntax;

/** A file's declarations, in the order written. */
public final class FileOutline {
  private static final int LONGEST_DETAIL = 120;

  /**
   * One declaration.
   *
   * @param keyword its first word, such as pager
   * @param detail its label and addresses, or whatever else follows its name
   */
  public record OutlineEntry(
      String keyword, String name, String detail, TextSpan whole, TextSpan selection) {}

  private FileOutline() {}

  public static List<EObject> declarations(ParsedSystem parsed) {
    return parsed.root().eContents().stream()
        .filter(element -> NodeModelUtils.getNode(element) != null)
        .sorted(
            Comparator.comparingInt(element -> NodeModelUtils.getNode(element).getTotalOffset()))
        .toList();
  }

  public static OutlineEntry entry(EObject declaration) {
    INode node = TextPlaces.whole(declaration);
    String keyword = ParseNodes.keywordOf(node);
    INode marked = TextPlaces.marked(ModelPlace.of(declaration));
    String words = ParseNodes.wordsOf(node).substring(keyword.length()).strip();
    String name = QualifiedNames.shownName(declaration).orElse("");
    if (name.isBlank()) {
      return new OutlineEntry(
          keyword,
          words.isBlank() ? keyword : shortened(words),
          "",
          TextSpan.of(node),
          TextSpan.of(node));
    }
    String rest = words.substring(Math.min(words.length(), ParseNodes.wordsOf(marked).length()));
    return new OutlineEntry(
        keyword,
        SourceSyntax.oneLine(name),
        shortened(rest.replaceAll("\\s*[{}]\\s*", "  ").strip()),
        TextSpan.of(node),
        TextSpan.of(marked));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "…" : text;
  }
}
