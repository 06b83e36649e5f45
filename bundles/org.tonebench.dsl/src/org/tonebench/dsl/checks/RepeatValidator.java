package org.tonebench.dsl.checks;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Words;

/** Settings come in any order, so the grammar cannot stop one from being written twice. */
public class RepeatValidator extends TopicValidator {
  @Check
  public void checkSettings(PagingSystem file) {
    walk(NodeModelUtils.getNode(file), new HashMap<>());
  }

  /** {@code outer} holds what has been set so far in the element that is being read. */
  private void walk(ICompositeNode parent, Map<String, INode> outer) {
    // An action starts a new element; its first child is the call that set it in the outer one.
    Map<String, INode> own = parent.getGrammarElement() instanceof Action ? new HashMap<>() : outer;
    for (INode node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      Map<String, INode> earlier = node == parent.getFirstChild() ? outer : own;
      EObject element = node.getGrammarElement();
      if (element == null || node instanceof ILeafNode leaf && leaf.isHidden()) {
        continue;
      }
      Assignment assignment = GrammarUtil.containingAssignment(element);
      INode first =
          assignment == null || GrammarUtil.isMultipleAssignment(assignment)
              ? null
              : earlier.putIfAbsent(assignment.getFeature(), node);
      if (assignment != null && first != null) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(parent);
        report(
            Finding.of(
                TextFinding.SET_TWICE,
                Place.of(owner),
                "the "
                    + Words.spaced(assignment.getFeature())
                    + " is already set, to "
                    + NodeModelUtils.getTokenText(first)
                    + " on line "
                    + first.getStartLine()),
            node);
      }
      if (node instanceof ICompositeNode composite) {
        if (!(element instanceof RuleCall call)
            || call.getRule() instanceof ParserRule rule && rule.isFragment()) {
          walk(composite, assignment == null ? earlier : new HashMap<>());
        } else if (GrammarUtil.isEObjectRule(call.getRule())) {
          walk(composite, new HashMap<>());
        }
      }
    }
  }
}
