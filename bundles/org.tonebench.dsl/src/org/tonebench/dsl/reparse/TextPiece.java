package org.tonebench.dsl.reparse;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.model.system.Pager;

/**
 * One child of a file's root node: a declaration with the space and comments before it, a part of
 * one of the file's own settings, or what follows the last word.
 *
 * @param elements how many model elements the declaration has
 * @param closed whether it is a declaration that ends in a brace, which no later text can continue
 * @param references those of a pager, which other pagers are likely to share
 */
record TextPiece(
    NodeShape node,
    Optional<ElementShape> declaration,
    int elements,
    boolean closed,
    Optional<WrittenReferences> references) {
  static TextPiece of(INode node) {
    Map<EObject, Integer> numbers = new IdentityHashMap<>(4);
    Optional<EObject> declared = outermostIn(node);
    Optional<ElementShape> declaration = declared.map(element -> ElementShape.of(element, numbers));
    var shape = new NodeShape(node, numbers);
    return new TextPiece(
        shape,
        declaration,
        numbers.size(),
        declaration.isPresent()
            && shape.lastLeaf().grammarElement instanceof Keyword last
            && last.getValue().equals("}"),
        declared
            .filter(element -> shape.refers && element instanceof Pager)
            .flatMap(pager -> WrittenReferences.in(node, numbers)));
  }

  /** Whether it belongs to a setting of the file itself, such as its title. */
  boolean isSetting() {
    return declaration.isEmpty() && node.length > 0 && !node.hidden;
  }

  private static Optional<EObject> outermostIn(INode node) {
    if (node.hasDirectSemanticElement()) {
      return Optional.of(node.getSemanticElement());
    }
    if (node instanceof ICompositeNode composite) {
      for (INode child : composite.getChildren()) {
        Optional<EObject> found = outermostIn(child);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
