package org.tonebench.dsl.linking;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.List;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.ListBasedDiagnosticConsumer;
import org.tonebench.dsl.reparse.RebuiltParse;

/** Passes over the declarations that are known to hold no reference. */
@NonNullByDefault({})
public class ReferenceLinker extends LazyLinker {
  @Override
  protected TreeIterator<EObject> getAllLinkableContents(EObject model) {
    return model.eResource() instanceof XtextResource file
            && file.getParseResult() instanceof RebuiltParse rebuilt
        ? rebuilt.links().linkable()
        : super.getAllLinkableContents(model);
  }

  /** Gives a declaration that was passed over its unresolved references after all. */
  public void linkLate(EObject declaration) {
    var producer = new LinkingDiagnosticProducer(new ListBasedDiagnosticConsumer());
    Multimap<EStructuralFeature.Setting, INode> queued = ArrayListMultimap.create();
    EcoreUtil.<EObject>getAllContents(List.of(declaration), false)
        .forEachRemaining(element -> installProxies(element, producer, queued));
    installQueuedLinks(queued);
  }
}
