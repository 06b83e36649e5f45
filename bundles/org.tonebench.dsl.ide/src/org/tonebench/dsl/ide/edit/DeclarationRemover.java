package org.tonebench.dsl.ide.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.system.Waiver;

/** Takes declarations out of the text, and their names out of the lists that hold them. */
final class DeclarationRemover {
  private final SystemEdit edit;
  private final Set<EObject> going;

  DeclarationRemover(SystemEdit edit, Collection<? extends EObject> declarations) {
    this.edit = edit;
    going = new LinkedHashSet<>(declarations);
  }

  void write() {
    WholeSystem system = edit.parsed().resolved().system();
    // A waiver that named fewer would accept findings that nobody has looked at.
    for (Waiver waiver : system.all(PagingSystem::getWaivers)) {
      long left = waiver.getSubjects().stream().filter(subject -> !going.contains(subject)).count();
      if (left < Math.min(2, waiver.getSubjects().size())) {
        going.add(waiver);
      }
    }
    for (EObject declaration : system.all(PagingSystem::eContents)) {
      if (going.contains(declaration)) {
        edit.fileOf(declaration).erase(TextSpan.of(TextPlaces.whole(declaration)));
      } else {
        dropUses(declaration);
        declaration.eAllContents().forEachRemaining(this::dropUses);
      }
    }
  }

  private void dropUses(EObject user) {
    for (EReference reference : user.eClass().getEAllReferences()) {
      List<?> used =
          user.eGet(reference) instanceof List<?> several
              ? several
              : Collections.singletonList(user.eGet(reference));
      for (int at = 0; at < used.size() && !reference.isContainment(); at++) {
        if (used.get(at) instanceof EObject element && going.contains(element)) {
          drop(user, reference, at, element);
        }
      }
    }
  }

  private void drop(EObject user, EReference reference, int index, EObject element) {
    if (user instanceof StackEntry && user.eContainer() instanceof Stack stack) {
      edit.list(stack, SystemPackage.Literals.STACK__ENTRIES)
          .remove(stack.getEntries().indexOf(user));
    } else if (reference.isMany() && !(element instanceof Channel && user instanceof Pager)) {
      edit.list(user, reference).remove(index);
    } else {
      throw new Refusal(
          SystemEdit.nameOf(element)
              + " is still needed by "
              + SystemEdit.nameOf(SystemEdit.declarationOf(user))
              + ", at "
              + edit.parsed().placeOf(user));
    }
  }
}
