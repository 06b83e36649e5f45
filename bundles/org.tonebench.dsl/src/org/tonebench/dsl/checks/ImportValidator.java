package org.tonebench.dsl.checks;

import org.eclipse.xtext.validation.Check;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;

/** Reports import cycles, and aliases that could not be written before a dot. */
public class ImportValidator extends TopicValidator {
  @Check
  public void checkAliases(PagingSystem file) {
    for (Import line : file.getImports()) {
      if (line.getName() != null && !SourceSyntax.isWord(line.getName())) {
        report(
            TextFinding.BAD_IMPORT,
            ModelPlace.of(line),
            "the name after 'as' is one word that starts with a letter, as in 'as Pine'");
      }
    }
  }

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
