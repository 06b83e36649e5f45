package org.tonebench.dsl.reparse;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.RootNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;

/**
 * A text with no syntax error, cut into its declarations. It never changes.
 *
 * <p>After a declaration's closing brace, the lexer and the parser are in the state in which they
 * start a file. So the text between two such braces reads the same alone as in its place.
 *
 * @param pieces they cover the text; the first is the empty node with which the parser starts
 * @param settings the root element's own values
 */
record FileShape(String text, List<TextPiece> pieces, ElementShape settings, EObject rootRule) {
  /** Empty where there is a syntax error, or nothing but space. */
  static Optional<FileShape> of(IParseResult parsed) {
    ICompositeNode root = parsed.getRootNode();
    if (parsed.hasSyntaxErrors() || parsed.getRootASTElement() == null) {
      return Optional.empty();
    }
    List<TextPiece> pieces = new ArrayList<>();
    for (INode node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
      pieces.add(TextPiece.of(node));
    }
    boolean covered =
        pieces.size() > 1
            && pieces.get(0).node().length == 0
            && pieces.stream().mapToInt(piece -> piece.node().length).sum()
                == root.getTotalLength();
    return covered
        ? Optional.of(
            new FileShape(
                root.getText(),
                pieces,
                ElementShape.alone(parsed.getRootASTElement()),
                root.getGrammarElement()))
        : Optional.empty();
  }

  /** The shape of an edited text; empty unless the edit can be read without the text around it. */
  Optional<FileShape> edited(String next, IParser parser) {
    if (next.equals(text)) {
      return Optional.of(this);
    }
    int prefix = commonPrefix(next);
    int editEnd = text.length() - commonSuffix(next, prefix);
    int first = 1;
    int start = 0;
    int after = 0;
    int end = 0;
    boolean closed = false;
    while (!closed && after < pieces.size()) {
      TextPiece piece = pieces.get(after++);
      end += piece.node().length;
      if (piece.closed() && end <= prefix) {
        first = after;
        start = end;
      }
      closed = piece.closed() && end > editEnd;
    }
    String stretch = next.substring(start, end + next.length() - text.length());
    Optional<FileShape> read = of(parser.parse(new StringReader(stretch)));
    // A comment that now swallows the last brace may swallow what follows too.
    return read.isEmpty() || closed && !read.get().endsClosed()
        ? Optional.empty()
        : replaced(first, after, read.get(), next);
  }

  /** Makes a model and a parse tree that nothing else holds. */
  RebuiltParse build() {
    EObject[] made = new EObject[pieces.stream().mapToInt(TextPiece::elements).max().orElse(0) + 1];
    var model = (InternalEObject) settings.make(made);
    var root = new RebuiltRoot(text, rootRule);
    var links = new DeclarationLinks();
    int offset = 0;
    for (TextPiece piece : pieces) {
      if (piece.declaration().isPresent()) {
        piece.declaration().get().makeIn(model, made);
        if (piece.node().refers) {
          links.add(piece, made);
        }
      }
      RebuiltNode.append(root, piece.node(), offset, made);
      offset += piece.node().length;
    }
    model.eAdapters().add(root);
    return new RebuiltParse(model, root, links);
  }

  /** The file's own settings are one value, so they must lie all inside or all outside the edit. */
  private Optional<FileShape> replaced(int first, int after, FileShape read, String next) {
    List<TextPiece> head = pieces.subList(0, first);
    List<TextPiece> tail = pieces.subList(after, pieces.size());
    boolean touchesSettings = hasSetting(pieces.subList(first, after)) || hasSetting(read.pieces);
    if (touchesSettings && (hasSetting(head) || hasSetting(tail))) {
      return Optional.empty();
    }
    List<TextPiece> all = new ArrayList<>(pieces.size() + read.pieces.size());
    all.addAll(head);
    all.addAll(read.pieces.subList(1, read.pieces.size()));
    all.addAll(tail);
    return Optional.of(
        new FileShape(next, all, touchesSettings ? read.settings : settings, rootRule));
  }

  private boolean endsClosed() {
    return pieces.get(pieces.size() - 1).closed();
  }

  private static boolean hasSetting(List<TextPiece> some) {
    return some.stream().anyMatch(TextPiece::isSetting);
  }

  private int commonPrefix(String next) {
    int most = Math.min(text.length(), next.length());
    int count = 0;
    while (count < most && text.charAt(count) == next.charAt(count)) {
      count++;
    }
    return count;
  }

  private int commonSuffix(String next, int prefix) {
    int most = Math.min(text.length(), next.length()) - prefix;
    int count = 0;
    while (count < most
        && text.charAt(text.length() - 1 - count) == next.charAt(next.length() - 1 - count)) {
      count++;
    }
    return count;
  }

  private static final class RebuiltRoot extends RootNode {
    RebuiltRoot(String text, EObject rule) {
      basicSetCompleteContent(text);
      basicSetGrammarElement(rule);
    }
  }
}
