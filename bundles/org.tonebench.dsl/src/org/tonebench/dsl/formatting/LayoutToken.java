package org.tonebench.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/**
 * A word, sign or comment of a text.
 *
 * @param startsItem whether it starts a declaration, or a setting between braces
 * @param isMinus whether it is the sign of a number, and no hyphen within a value
 */
record LayoutToken(String text, int offset, boolean comment, boolean startsItem, boolean isMinus) {
  static List<LayoutToken> allOf(ICompositeNode root) {
    List<LayoutToken> words = new ArrayList<>();
    boolean pending = false;
    for (INode node : root.getAsTreeIterable()) {
      boolean hidden = node instanceof ILeafNode leaf && leaf.isHidden();
      pending |=
          !hidden
              && node.getGrammarElement() instanceof AbstractElement element
              && startsItem(element);
      if (node instanceof ILeafNode leaf && (!hidden || leaf.getText().startsWith("/"))) {
        words.add(
            new LayoutToken(
                hidden ? leaf.getText().stripTrailing() : leaf.getText(),
                leaf.getOffset(),
                hidden,
                !hidden && pending && !leaf.getText().equals(","),
                leaf.getGrammarElement() instanceof Keyword sign
                    && GrammarUtil.containingRule(sign).getName().equals("SettingValue")
                    && sign.getValue().equals("-")));
        pending &= hidden;
      }
    }
    return words;
  }

  int end() {
    return offset + text.length();
  }

  boolean is(String sign) {
    return text.equals(sign);
  }

  boolean endsItsLine() {
    return comment && text.startsWith("//");
  }

  /**
   * Whether an element comes first in something that stands directly in a block, or in the file.
   */
  private static boolean startsItem(AbstractElement element) {
    if (element instanceof Action
        || element instanceof Keyword sign && sign.getValue().equals("}")) {
      return false;
    }
    EObject at = element;
    for (; at.eContainer() instanceof AbstractElement parent; at = parent) {
      if (parent instanceof Group group) {
        List<AbstractElement> before =
            group.getElements().subList(0, group.getElements().indexOf(at));
        if (before.stream()
            .anyMatch(earlier -> earlier instanceof Keyword sign && sign.getValue().equals("{"))) {
          return true;
        }
        if (!before.stream().allMatch(Action.class::isInstance)) {
          return false;
        }
      }
    }
    return GrammarUtil.containingRule(at).getName().equals("PagingSystem");
  }
}
