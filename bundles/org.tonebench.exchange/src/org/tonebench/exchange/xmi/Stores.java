package org.tonebench.exchange.xmi;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.draft.Fragments;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.system.PagingSystem;

/** What reading and writing XMI share. */
final class Stores {
  /** Marks the annotation that keeps the text, with its comments and layout, beside the model. */
  static final String TEXT_SOURCE = "urn:tonebench:text";

  static final String TEXT_KEY = "text";

  private Stores() {}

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
            return BuiltIn.URI_OF_CATALOG.equals(uri) ? BuiltIn.catalog().eResource() : null;
          }
        };
    set.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
    var resource = new XMIResourceImpl(URI.createURI("system.xmi"));
    set.getResources().add(resource);
    return resource;
  }

  /** Whether a text is the model, and nothing besides. */
  static boolean describes(Source source, PagingSystem model) {
    return source.parses() && EcoreUtil.equals(source.root(), model);
  }

  static Source parse(String text) {
    return Fragments.parse(text);
  }
}
