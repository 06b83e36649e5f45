package org.tonebench.dsl.reparse;

import java.util.List;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.ParseResult;

/** A model and parse tree that were made from kept declarations. It has no syntax error. */
public final class RebuiltParse extends ParseResult {
  private final List<EObject> referring;

  RebuiltParse(EObject model, ICompositeNode root, List<EObject> referring) {
    super(model, root, false);
    this.referring = referring;
  }

  /** The elements of the declarations that hold a reference. The others need no linking. */
  public TreeIterator<EObject> linkable() {
    return EcoreUtil.getAllContents(referring, false);
  }
}
