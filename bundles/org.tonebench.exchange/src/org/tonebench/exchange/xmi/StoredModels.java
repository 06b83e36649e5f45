package org.tonebench.exchange.xmi;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.exchange.draft.UntrustedText;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.system.PagingSystem;

/** What reading and writing XMI share. */
final class StoredModels {
  /** Marks the annotation that keeps the text, with its comments and layout, beside the model. */
  static final String TEXT_SOURCE = "urn:tonebench:text";

  static final String TEXT_KEY = "text";

  private StoredModels() {}

  /**
   * An empty resource that can refer to the built-in catalog, and can open no other file or
   * address.
   */
  static XMIResourceImpl resource() {
    var set =
        new ResourceSetImpl() {
          @Override
          protected @Nullable Resource delegatedGetResource(
              @Nullable URI uri, boolean loadOnDemand) {
            return BuiltInCatalog.URI_OF_CATALOG.equals(uri)
                ? BuiltInCatalog.catalog().eResource()
                : null;
          }
        };
    set.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
    var resource = new XMIResourceImpl(URI.createURI("system.xmi"));
    set.getResources().add(resource);
    return resource;
  }

  /** Whether a text is the model, and nothing besides. */
  static boolean describes(ParsedSystem parsed, PagingSystem model) {
    return parsed.parses() && EcoreUtil.equals(parsed.root(), model);
  }

  static ParsedSystem parse(String text) {
    return UntrustedText.parse(text);
  }
}
