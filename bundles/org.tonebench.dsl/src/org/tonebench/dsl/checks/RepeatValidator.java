package org.tonebench.dsl.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.TextMemo;
import org.tonebench.model.system.PagingSystem;

/**
 * Reports a setting that is written twice. Settings may come in any order, so the grammar cannot
 * forbid that.
 */
public class RepeatValidator extends TopicValidator {
  /** Which element the settings inside a parse-tree node belong to. */
  private enum SettingScope {
    /** The node is a value or a keyword, and holds no settings. */
    NOTHING,
    /** They belong to the same element as the settings around the node. */
    SHARED,
    /** They belong to a nested element. */
    APART
  }

  /**
   * The setting that a grammar element assigns, if any. It is cached, since finding it for each
   * node of a large file is slow.
   */
  private record SettingRole(Optional<String> setting, SettingScope inside) {
    static SettingRole of(EObject element) {
      Assignment assignment = GrammarUtil.containingAssignment(element);
      SettingScope inside;
      if (!(element instanceof RuleCall call)
          || call.getRule() instanceof ParserRule rule && rule.isFragment()) {
        inside = assignment == null ? SettingScope.SHARED : SettingScope.APART;
      } else {
        inside =
            GrammarUtil.isEObjectRule(call.getRule()) ? SettingScope.APART : SettingScope.NOTHING;
      }
      return new SettingRole(
          Optional.ofNullable(assignment)
              .filter(single -> !GrammarUtil.isMultipleAssignment(single))
              .map(Assignment::getFeature),
          element instanceof TerminalRule || element instanceof Keyword
              ? SettingScope.NOTHING
              : inside);
    }
  }

  private record SettingRepeat(String setting, INode first, INode again) {}

  /** Whether a child of the root repeats nothing, and sets nothing of the file's. */
  private record RepeatVerdict(boolean harmless) {}

  private final Map<EObject, SettingRole> roles = new ConcurrentHashMap<>();

  @Check
  public void checkSettings(PagingSystem file) {
    List<SettingRepeat> repeats = new ArrayList<>();
    Map<String, INode> ofFile = new HashMap<>();
    for (INode node : NodeModelUtils.getNode(file).getChildren()) {
      if (!isKnownToHaveNone(node)) {
        take(node, ofFile, repeats);
      }
    }
    repeats.forEach(repeat -> reportRepeat(repeat.setting(), repeat.first(), repeat.again()));
  }

  /** A declaration's settings are its own, so one that was not edited need not be walked again. */
  private boolean isKnownToHaveNone(INode node) {
    if (!(node instanceof TextMemo memo)) {
      return false;
    }
    return memo.once(
            RepeatVerdict.class,
            () -> {
              List<SettingRepeat> repeats = new ArrayList<>(0);
              Map<String, INode> ofFile = new HashMap<>();
              take(node, ofFile, repeats);
              return new RepeatVerdict(repeats.isEmpty() && ofFile.isEmpty());
            })
        .harmless();
  }

  /** {@code outer} holds what has been set so far in the element that is being read. */
  private void walk(ICompositeNode parent, Map<String, INode> outer, List<SettingRepeat> repeats) {
    // An action starts a new element; its first child is the call that set it in the outer one.
    Map<String, INode> own = parent.getGrammarElement() instanceof Action ? new HashMap<>() : outer;
    Map<String, INode> earlier = outer;
    for (INode node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      take(node, earlier, repeats);
      earlier = own;
    }
  }

  private void take(INode node, Map<String, INode> earlier, List<SettingRepeat> repeats) {
    EObject element = node.getGrammarElement();
    if (element == null || node instanceof ILeafNode leaf && leaf.isHidden()) {
      return;
    }
    SettingRole role = roles.computeIfAbsent(element, SettingRole::of);
    if (role.setting().isPresent()) {
      INode first = earlier.putIfAbsent(role.setting().get(), node);
      if (first != null) {
        repeats.add(new SettingRepeat(role.setting().get(), first, node));
      }
    }
    if (role.inside() != SettingScope.NOTHING && node instanceof ICompositeNode composite) {
      walk(composite, role.inside() == SettingScope.SHARED ? earlier : new HashMap<>(), repeats);
    }
  }

  private void reportRepeat(String setting, INode first, INode again) {
    report(
        Finding.of(
            TextFinding.SET_TWICE,
            ModelPlace.of(NodeModelUtils.findActualSemanticObjectFor(again.getParent())),
            "the "
                + EnglishText.spaced(setting)
                + " is already set, to "
                + NodeModelUtils.getTokenText(first)
                + " on line "
                + first.getStartLine()),
        again,
        Stream.of(again, first).flatMap(value -> RemovalFixes.ofSetting(value).stream()).toList());
  }
}
