package org.tonebench.dsl.checks;

import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.check.SystemChecks;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.system.PagingSystem;

/** Reports the analysis's findings that lie in this file, for editors that go through Xtext. */
public class SystemValidator extends TopicValidator {
  @Check(CheckType.NORMAL)
  public void checkSystem(PagingSystem file) {
    for (Finding finding : SystemChecks.run(new ResolvedSystem(file))) {
      if (finding.place().element().eResource() == file.eResource()) {
        report(finding);
      }
    }
  }
}
