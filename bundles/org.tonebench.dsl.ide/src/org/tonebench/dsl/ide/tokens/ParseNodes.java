package org.tonebench.dsl.ide.tokens;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Queries on the parse tree, which exists even for text with syntax errors. */
public final class ParseNodes {
  private ParseNodes() {}

  public static ICompositeNode root(XtextResource file) {
    return file.getParseResult().getRootNode();
  }

  /** The word under a caret, or else the one that ends at it. */
  public static Optional<ILeafNode> wordAt(XtextResource file, int offset) {
    return Stream.of(offset, offset - 1)
        .filter(at -> at >= 0)
        .flatMap(at -> Stream.ofNullable(NodeModelUtils.findLeafNodeAtOffset(root(file), at)))
        .filter(leaf -> !leaf.isHidden() && !"{},".contains(leaf.getText()))
        .findFirst();
  }

  /** The whole value that a word is part of: a name, a reference, a number with its unit. */
  public static INode valueOf(ILeafNode word) {
    INode node = word;
    while (node.getParent() != null && isValue(node.getParent().getGrammarElement())) {
      node = node.getParent();
    }
    return node;
  }

  /** The feature that a value is assigned to; empty for a keyword that assigns nothing. */
  public static String featureOf(INode value) {
    EObject element = value.getGrammarElement();
    Assignment assignment = element == null ? null : GrammarUtil.containingAssignment(element);
    return assignment == null ? "" : assignment.getFeature();
  }

  /** The name of the rule that read a node, such as {@code STRING} or {@code Frequency}. */
  public static String ruleOf(INode node) {
    EObject element = node.getGrammarElement();
    return element instanceof RuleCall call
        ? call.getRule().getName()
        : element instanceof AbstractRule rule ? rule.getName() : "";
  }

  public static boolean isComment(ILeafNode leaf) {
    return ruleOf(leaf).endsWith("_COMMENT");
  }

  /** A node's words on one line, without comments. */
  public static String wordsOf(INode node) {
    return NodeModelUtils.getTokenText(node);
  }

  /** The first word of an element: pager, two-tone. */
  public static String keywordOf(INode node) {
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        return leaf.getText();
      }
    }
    return "";
  }

  private static boolean isValue(@Nullable EObject element) {
    return element instanceof CrossReference
        || element instanceof RuleCall call
            && (call.getRule() instanceof EnumRule || GrammarUtil.isDatatypeRule(call.getRule()));
  }
}
