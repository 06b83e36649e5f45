package org.tonebench.dsl.checks;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.validation.CancelableDiagnostician;

/** Validates the file alone: each validator walks to what it needs, and no further. */
@NonNullByDefault({})
public class FileDiagnostician extends CancelableDiagnostician {
  @Inject
  public FileDiagnostician(EValidator.Registry registry) {
    super(registry);
  }

  @Override
  protected boolean doValidateContents(
      EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }
}
