package org.tonebench.dsl.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Words;

/** Settings come in any order, so the grammar cannot stop one from being written twice. */
public class RepeatValidator extends TopicValidator {
  /** How the settings inside a node count. */
  private enum Inside {
    /** A value or a word, which has none. */
    NOTHING,
    /** With those around it. */
    SHARED,
    /** By themselves, as another element's. */
    APART
  }

  /** What the grammar says of a node, which is slow to find out for each of a large file's. */
  private record Role(Optional<String> setting, Inside inside) {
    static Role of(EObject element) {
      Assignment assignment = GrammarUtil.containingAssignment(element);
      Inside inside;
      if (!(element instanceof RuleCall call)
          || call.getRule() instanceof ParserRule rule && rule.isFragment()) {
        inside = assignment == null ? Inside.SHARED : Inside.APART;
      } else {
        inside = GrammarUtil.isEObjectRule(call.getRule()) ? Inside.APART : Inside.NOTHING;
      }
      return new Role(
          Optional.ofNullable(assignment)
              .filter(single -> !GrammarUtil.isMultipleAssignment(single))
              .map(Assignment::getFeature),
          element instanceof TerminalRule || element instanceof Keyword ? Inside.NOTHING : inside);
    }
  }

  private final Map<EObject, Role> roles = new ConcurrentHashMap<>();

  @Check
  public void checkSettings(PagingSystem file) {
    walk(NodeModelUtils.getNode(file), new HashMap<>());
  }

  /** {@code outer} holds what has been set so far in the element that is being read. */
  private void walk(ICompositeNode parent, Map<String, INode> outer) {
    // An action starts a new element; its first child is the call that set it in the outer one.
    Map<String, INode> own = parent.getGrammarElement() instanceof Action ? new HashMap<>() : outer;
    Map<String, INode> earlier = outer;
    for (INode node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      EObject element = node.getGrammarElement();
      if (element != null) {
        take(node, roles.computeIfAbsent(element, Role::of), earlier);
      }
      earlier = own;
    }
  }

  private void take(INode node, Role role, Map<String, INode> earlier) {
    if (role.setting().isPresent()) {
      INode first = earlier.putIfAbsent(role.setting().get(), node);
      if (first != null) {
        reportRepeat(role.setting().get(), first, node);
      }
    }
    if (role.inside() != Inside.NOTHING && node instanceof ICompositeNode composite) {
      walk(composite, role.inside() == Inside.SHARED ? earlier : new HashMap<>());
    }
  }

  private void reportRepeat(String setting, INode first, INode again) {
    report(
        Finding.of(
            TextFinding.SET_TWICE,
            Place.of(NodeModelUtils.findActualSemanticObjectFor(again.getParent())),
            "the "
                + Words.spaced(setting)
                + " is already set, to "
                + NodeModelUtils.getTokenText(first)
                + " on line "
                + first.getStartLine()),
        again);
  }
}
