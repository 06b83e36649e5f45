package org.tonebench.dsl.checks;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tonebench.model.system.SystemPackage;

/** All validators. Each starts from the file, so that a large one is walked only where needed. */
@ComposedChecks(validators = {SystemValidator.class})
@NonNullByDefault({})
public class Validators extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SystemPackage.eINSTANCE);
  }
}
