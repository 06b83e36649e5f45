package org.tonebench.dsl.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.XtextFactory;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.text.SourceSyntax;

/**
 * A keyword or terminal that may come next in a text, with all that must follow it. Syntax messages
 * list these, and the generated parser cannot tell what it would have accepted.
 *
 * @param value the innermost rule for a value that this is part of, such as {@code Frequency}
 */
record ExpectedToken(
    AbstractElement element,
    @Nullable Assignment assignment,
    String value,
    @Nullable ExpectedToken rest) {
  /**
   * A suffix on {@link #value} that marks a one-or-more loop which has matched once, and so may
   * end.
   */
  private static final String REPEAT = "+";

  /** The tokens that a text of this rule can start with. */
  static List<ExpectedToken> atStartOf(AbstractRule rule) {
    return firstOf(List.of(new ExpectedToken(rule.getAlternatives(), null, "", null)));
  }

  /** The tokens that can follow {@code token}; none if it is not one of those expected. */
  static List<ExpectedToken> after(List<ExpectedToken> expectedTokens, SyntaxToken token) {
    return firstOf(
        expectedTokens.stream()
            .filter(expectedToken -> expectedToken.fits(token))
            .map(ExpectedToken::rest)
            .filter(Objects::nonNull)
            .toList());
  }

  Optional<String> keyword() {
    return element instanceof Keyword word ? Optional.of(word.getValue()) : Optional.empty();
  }

  /** The rule that is called here; empty for a keyword. */
  String called() {
    return element instanceof RuleCall call ? call.getRule().getName() : "";
  }

  private boolean fits(SyntaxToken token) {
    if (called().equals("Name")) {
      return token.terminal().matches("ID|STRING")
          || token.isWordKeyword() && !token.text().equals("nobody");
    }
    if (element instanceof RuleCall call && called().equals("CatalogName")) {
      return token.terminal().matches("ID|STRING")
          || GrammarUtil.containedKeywords(call.getRule()).stream()
              .anyMatch(word -> word.getValue().equals(token.text()));
    }
    if (called().equals("TypeName")) {
      return token.terminal().equals("ID")
          || token.isWordKeyword() && SourceSyntax.isTypeName(token.text());
    }
    if (called().equals("SettingWord")) {
      return token.terminal().equals("ID")
          || token.isWordKeyword() && !token.text().equals("pages");
    }
    // The name of a make with no grammar counts as a keyword here, though the lexer calls it an ID.
    return token.isKeyword() || keyword().isPresent()
        ? keyword().filter(token.text()::equals).isPresent()
        : called().equals(token.terminal());
  }

  private static List<ExpectedToken> firstOf(List<ExpectedToken> pending) {
    List<ExpectedToken> first = new ArrayList<>();
    Set<ExpectedToken> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    pending.forEach(expectedToken -> expectedToken.open(first, seen));
    return first;
  }

  private void open(List<ExpectedToken> first, Set<ExpectedToken> seen) {
    if (!seen.add(this)) {
      return;
    }
    ExpectedToken next = rest;
    // After one round of a loop comes the choice of another.
    enter(GrammarUtil.isMultipleCardinality(element) ? again() : next, first, seen);
    if (next != null && (GrammarUtil.isOptionalCardinality(element) || isRepeat())) {
      next.open(first, seen);
    }
  }

  private ExpectedToken again() {
    return GrammarUtil.isOptionalCardinality(element) || isRepeat()
        ? this
        : new ExpectedToken(element, assignment, value + REPEAT, rest);
  }

  private boolean isRepeat() {
    return value.endsWith(REPEAT);
  }

  private void enter(
      @Nullable ExpectedToken then, List<ExpectedToken> first, Set<ExpectedToken> seen) {
    String within = value.replace(REPEAT, "");
    if (element instanceof Keyword
        || element instanceof RuleCall call
            && (call.getRule() instanceof TerminalRule
                || called().matches("Name|CatalogName|TypeName|SettingWord"))) {
      first.add(new ExpectedToken(element, assignment, within, then));
    } else if (called().equals("MakeName")) {
      for (String make : MakeRegistry.genericEncoderNames()) {
        Keyword word = XtextFactory.eINSTANCE.createKeyword();
        word.setValue(make);
        first.add(new ExpectedToken(word, assignment, within, then));
      }
    } else if (element instanceof RuleCall call) {
      new ExpectedToken(
              call.getRule().getAlternatives(),
              assignment,
              within.isEmpty() && GrammarUtil.isDatatypeRule(call.getRule()) ? called() : within,
              then)
          .open(first, seen);
    } else if (element instanceof Assignment inner) {
      new ExpectedToken(inner.getTerminal(), inner, within, then).open(first, seen);
    } else if (element instanceof CrossReference reference) {
      new ExpectedToken(reference.getTerminal(), assignment, within, then).open(first, seen);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      new ExpectedToken(literal.getLiteral(), assignment, within, then).open(first, seen);
    } else if (element instanceof Alternatives choice) {
      choice
          .getElements()
          .forEach(one -> new ExpectedToken(one, assignment, within, then).open(first, seen));
    } else {
      ExpectedToken chain = then;
      List<AbstractElement> parts =
          element instanceof CompoundElement group ? group.getElements() : List.of();
      for (int i = parts.size() - 1; i >= 0; i--) {
        chain = new ExpectedToken(parts.get(i), assignment, within, chain);
      }
      if (chain != null) {
        chain.open(first, seen);
      }
    }
  }
}
