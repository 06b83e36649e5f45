package org.tonebench.dsl.reparse;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.ParseResult;

/** A model and parse tree that were made from kept declarations. It has no syntax error. */
public final class RebuiltParse extends ParseResult {
  private final DeclarationLinks links;

  RebuiltParse(EObject model, ICompositeNode root, DeclarationLinks links) {
    super(model, root, false);
    this.links = links;
  }

  /** The declarations that hold a reference. The others need no linking. */
  public DeclarationLinks links() {
    return links;
  }
}
