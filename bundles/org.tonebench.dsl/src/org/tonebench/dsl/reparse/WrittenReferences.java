package org.tonebench.dsl.reparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * The references of one declaration. What a name leads to depends only on its file and its feature,
 * so two declarations of a file with equal {@code words} refer to the same elements.
 *
 * @param words each reference's place in the declaration, and its text
 */
record WrittenReferences(String words, List<ReferenceSlot> slots) {
  /** A feature of the element with this number in its declaration. */
  record ReferenceSlot(int element, EReference feature) {}

  static Optional<WrittenReferences> in(INode declaration, Map<EObject, Integer> numbers) {
    var words = new StringBuilder();
    List<ReferenceSlot> slots = new ArrayList<>(1);
    for (INode node : declaration.getAsTreeIterable()) {
      if (node.getGrammarElement() instanceof CrossReference reference) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
        if (!numbers.containsKey(owner)) {
          return Optional.empty();
        }
        var slot =
            new ReferenceSlot(
                numbers.getOrDefault(owner, 0),
                GrammarUtil.getReference(reference, owner.eClass()));
        words
            .append(slot.element())
            .append(owner.eClass().getName())
            .append(' ')
            .append(slot.feature().getName())
            .append(' ')
            .append(NodeModelUtils.getTokenText(node))
            .append('\n');
        if (!slots.contains(slot)) {
          slots.add(slot);
        }
      }
    }
    return Optional.of(new WrittenReferences(words.toString(), List.copyOf(slots)));
  }

  /** Links a declaration's elements, and tells whether each of their names leads somewhere. */
  boolean resolveIn(EObject[] elements) {
    for (ReferenceSlot slot : slots) {
      Object value = elements[slot.element()].eGet(slot.feature());
      for (Object target :
          value instanceof List<?> many ? many : Optional.ofNullable(value).stream().toList()) {
        if (((EObject) target).eIsProxy()) {
          return false;
        }
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked")
  void copy(EObject[] from, EObject[] to) {
    for (ReferenceSlot slot : slots) {
      Object value = from[slot.element()].eGet(slot.feature());
      if (value instanceof List<?> many) {
        ((InternalEList<Object>) to[slot.element()].eGet(slot.feature())).addAllUnique(many);
      } else {
        to[slot.element()].eSet(slot.feature(), value);
      }
    }
  }
}
