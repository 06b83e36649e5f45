package org.tonebench.dsl.reparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** A parse-tree node with no place in a text, which every version that has its text can share. */
final class NodeShape {
  static final int NO_ELEMENT = -1;

  final @Nullable EObject grammarElement;
  final int length;
  final int lookAhead;
  final boolean leaf;
  final boolean hidden;
  final List<NodeShape> children;

  /** The number of the model element that it was read into, within its declaration. */
  final int element;

  /** Whether it or a node below it has an element. */
  final boolean holdsElement;

  /** Whether it or a node below it is a reference. */
  final boolean refers;

  private volatile @Nullable KeptResult results;

  private record KeptResult(Class<?> kind, @Nullable Object value, @Nullable KeptResult next) {}

  NodeShape(INode node, Map<EObject, Integer> numbers) {
    List<NodeShape> below = new ArrayList<>(0);
    int own = NO_ELEMENT;
    if (node instanceof ICompositeNode composite) {
      for (INode child = composite.getFirstChild(); child != null; child = child.getNextSibling()) {
        below.add(new NodeShape(child, numbers));
      }
      if (node.hasDirectSemanticElement()) {
        own = numbers.getOrDefault(node.getSemanticElement(), NO_ELEMENT);
      }
    }
    grammarElement = node.getGrammarElement();
    leaf = node instanceof ILeafNode;
    hidden = node instanceof ILeafNode word && word.isHidden();
    lookAhead = node instanceof ICompositeNode composite ? composite.getLookAhead() : 0;
    children = List.copyOf(below);
    element = own;
    int total = leaf ? node.getTotalLength() : 0;
    boolean anyElement = own != NO_ELEMENT;
    boolean anyReference = grammarElement instanceof CrossReference;
    for (NodeShape child : below) {
      total += child.length;
      anyElement |= child.holdsElement;
      anyReference |= child.refers;
    }
    length = total;
    holdsElement = anyElement;
    refers = anyReference;
  }

  /** Its last word, space or comment; itself, where it has none. */
  NodeShape lastLeaf() {
    for (int at = children.size() - 1; at >= 0; at--) {
      if (children.get(at).length > 0) {
        return children.get(at).lastLeaf();
      }
    }
    return this;
  }

  /** Two threads may both do the work, which is harmless, since they get equal results. */
  <T> T once(Class<T> kind, Supplier<T> work) {
    for (KeptResult kept = results; kept != null; kept = kept.next()) {
      if (kept.kind() == kind) {
        return kind.cast(kept.value());
      }
    }
    T value = work.get();
    results = new KeptResult(kind, value, results);
    return value;
  }
}
