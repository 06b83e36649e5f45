package org.tonebench.dsl.checks;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Fixes that take a setting or a declaration out of the text, and leave its comments. */
final class RemovalFixes {
  private RemovalFixes() {}

  /** Removes all the text of a node. */
  static TextFix ofWhole(String title, INode node) {
    return removal(title, node, node);
  }

  /** Removes the setting that a value is part of, from its keyword to its last value. */
  static Optional<TextFix> ofSetting(INode value) {
    EObject element = value.getGrammarElement();
    EObject clause = clauseAround(element);
    if (clause == null) {
      return GrammarUtil.containingRule(element) instanceof ParserRule rule && rule.isFragment()
          ? ofSetting(value.getParent())
          : Optional.empty();
    }
    EObject opening = clause instanceof Group group ? group.getElements().get(0) : clause;
    INode first = value;
    while (first != null && !isPartOf(opening, first)) {
      first = first.getPreviousSibling();
    }
    if (first == null) {
      return Optional.empty();
    }
    INode last = value;
    for (INode next = value.getNextSibling(); next != null; next = next.getNextSibling()) {
      if (isPartOf(clause, next) && !isPartOf(opening, next)) {
        last = next;
      } else if (!(next instanceof ILeafNode leaf && leaf.isHidden())) {
        break;
      }
    }
    String words = value.getRootNode().getText().substring(first.getOffset(), last.getEndOffset());
    String title =
        "Remove '" + words.replaceAll("\\s+", " ") + "' from line " + first.getStartLine();
    return Optional.of(removal(title, first, last));
  }

  /** The part of a rule that may come again: one of a repeated choice, or a repeated group. */
  private static @Nullable EObject clauseAround(EObject element) {
    for (EObject at = element; at instanceof AbstractElement part; at = at.eContainer()) {
      if (GrammarUtil.isMultipleCardinality(part)
          || part.eContainer() instanceof Alternatives choice
              && GrammarUtil.isMultipleCardinality(choice)) {
        return part;
      }
    }
    return null;
  }

  private static boolean isPartOf(EObject clause, INode node) {
    return EcoreUtil.isAncestor(clause, node.getGrammarElement());
  }

  /** The spaces after the words go too, and so does their line if nothing else is on it. */
  private static TextFix removal(String title, INode first, INode last) {
    String text = first.getRootNode().getText();
    int start = first.getOffset();
    int end = last.getEndOffset();
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    int lineBreak = text.startsWith("\r\n", end) ? 2 : text.startsWith("\n", end) ? 1 : 0;
    if (lineBreak > 0) {
      while (start > 0 && isSpace(text.charAt(start - 1))) {
        start--;
      }
      end += start == 0 || text.charAt(start - 1) == '\n' ? lineBreak : 0;
    }
    return new TextFix(title, List.of(new TextFix.TextChange(start, end - start, "")));
  }

  private static boolean isSpace(char character) {
    return character == ' ' || character == '\t';
  }
}
