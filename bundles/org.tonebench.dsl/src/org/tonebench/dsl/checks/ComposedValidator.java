package org.tonebench.dsl.checks;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;

/** All validators. Each starts from the file, so that a large one is walked only where needed. */
@ComposedChecks(
    validators = {
      ImportValidator.class,
      NameValidator.class,
      RepeatValidator.class,
      CatalogValidator.class,
      ChannelValidator.class,
      CalleeValidator.class,
      FleetValidator.class,
      SystemValidator.class
    })
@NonNullByDefault({})
public class ComposedValidator extends AbstractDeclarativeValidator {
  /** A text with a syntax error has holes in its model, and is checked no further. */
  @Override
  protected boolean isResponsible(Map<Object, Object> context, EObject element) {
    return element instanceof PagingSystem file
        && new WholeSystem(file)
            .files().stream()
                .allMatch(
                    part ->
                        part.eResource() instanceof XtextResource text
                            && !text.getParseResult().hasSyntaxErrors());
  }

  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SystemPackage.eINSTANCE);
  }
}
