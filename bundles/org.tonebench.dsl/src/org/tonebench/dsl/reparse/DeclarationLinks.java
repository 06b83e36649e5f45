package org.tonebench.dsl.reparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The declarations of one version of a file that hold references. Thousands of pagers name the same
 * channel and plan, so only the first of them goes through Xtext's linker.
 */
public final class DeclarationLinks {
  private final List<EObject> linked = new ArrayList<>();
  private final Map<String, AlikeDeclarations> byWords = new LinkedHashMap<>();

  /** Each declaration is given as its elements, by their numbers. */
  private record AlikeDeclarations(
      WrittenReferences references, EObject[] first, List<EObject[]> others) {}

  DeclarationLinks() {}

  /** The elements that are for the linker. */
  public synchronized TreeIterator<EObject> linkable() {
    return EcoreUtil.getAllContents(List.copyOf(linked), false);
  }

  /**
   * Gives the other declarations their references. It loads imports, so it must wait until the file
   * itself is loaded.
   *
   * @param linker takes each declaration with a name that leads nowhere, which needs its own error
   */
  public synchronized void share(Consumer<EObject> linker) {
    for (AlikeDeclarations alike : byWords.values()) {
      if (!alike.others().isEmpty() && alike.references().resolveIn(alike.first())) {
        alike.others().forEach(other -> alike.references().copy(alike.first(), other));
      } else {
        for (EObject[] other : alike.others()) {
          linker.accept(other[0]);
          linked.add(other[0]);
        }
      }
    }
    byWords.clear();
  }

  /** Takes a declaration that has just been made. */
  void add(TextPiece piece, EObject[] made) {
    if (piece.references().isEmpty()) {
      linked.add(made[0]);
      return;
    }
    WrittenReferences references = piece.references().get();
    EObject[] elements = Arrays.copyOf(made, piece.elements());
    AlikeDeclarations alike = byWords.get(references.words());
    if (alike == null) {
      byWords.put(
          references.words(), new AlikeDeclarations(references, elements, new ArrayList<>()));
      linked.add(made[0]);
    } else {
      alike.others().add(elements);
    }
  }
}
