package org.tonebench.dsl.linking;

import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.dsl.reparse.RebuiltParse;

/** Passes over the declarations that are known to hold no reference. */
@NonNullByDefault({})
public class ReferenceLinker extends LazyLinker {
  @Override
  protected TreeIterator<EObject> getAllLinkableContents(EObject model) {
    return model.eResource() instanceof XtextResource file
            && file.getParseResult() instanceof RebuiltParse rebuilt
        ? rebuilt.linkable()
        : super.getAllLinkableContents(model);
  }
}
