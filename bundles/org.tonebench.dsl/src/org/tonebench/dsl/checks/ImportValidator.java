package org.tonebench.dsl.checks;

import org.eclipse.xtext.validation.Check;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;

/** Reports import cycles. */
public class ImportValidator extends TopicValidator {
  @Check
  public void checkCycles(PagingSystem file) {
    for (Import line : file.getImports()) {
      PagingSystem imported = line.getImported();
      if (WholeSystem.isLinked(imported) && new WholeSystem(imported).files().contains(file)) {
        report(
            TextFinding.BAD_IMPORT,
            ModelPlace.of(line),
            "import cycle: "
                + (imported == file
                    ? fileName(file) + " imports itself"
                    : fileName(imported) + " leads back to " + fileName(file))
                + "; move what both need to a third file");
      }
    }
  }
}
