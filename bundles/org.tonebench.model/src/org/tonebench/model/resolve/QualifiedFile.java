package org.tonebench.model.resolve;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;

/**
 * A file as another sees it through its imports.
 *
 * @param aliases the {@code import … as} lines on the way there, outermost first
 */
public record QualifiedFile(PagingSystem file, List<Import> aliases) {
  /** What goes before each of its names: nothing, {@code Pine.} or {@code State.Pine.}. */
  public String qualifier() {
    return aliases.isEmpty()
        ? ""
        : aliases.stream().map(line -> line.getName() + ".").collect(Collectors.joining());
  }

  /** What one of the file's elements is called from there; empty text for one with no name. */
  public String nameOf(EObject element) {
    return QualifiedNames.declaredName(element).map(qualifier()::concat).orElse("");
  }
}
