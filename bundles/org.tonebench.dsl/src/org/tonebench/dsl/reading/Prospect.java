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

/**
 * One way for a text to go on: a keyword or terminal of the grammar, and all that must follow it.
 * The generated parser cannot tell what it would have taken, and messages need that.
 *
 * @param value the innermost rule for a value that this is part of, such as {@code Frequency}
 */
record Prospect(
    AbstractElement element,
    @Nullable Assignment assignment,
    String value,
    @Nullable Prospect rest) {
  /** Ends {@link #value} once a loop that needs one round has had it. */
  private static final String REPEAT = "+";

  /** Every way for a text of this rule to start. */
  static List<Prospect> atStartOf(AbstractRule rule) {
    return firstOf(List.of(new Prospect(rule.getAlternatives(), null, "", null)));
  }

  /** Every way to go on after a lexeme; none if it fits no prospect. */
  static List<Prospect> after(List<Prospect> prospects, Lexeme lexeme) {
    return firstOf(
        prospects.stream()
            .filter(prospect -> prospect.fits(lexeme))
            .map(Prospect::rest)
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

  private boolean fits(Lexeme lexeme) {
    if (called().equals("Name")) {
      return lexeme.terminal().matches("ID|STRING")
          || lexeme.isWordKeyword() && !lexeme.text().equals("nobody");
    }
    return lexeme.isKeyword()
        ? keyword().filter(lexeme.text()::equals).isPresent()
        : called().equals(lexeme.terminal());
  }

  private static List<Prospect> firstOf(List<Prospect> pending) {
    List<Prospect> first = new ArrayList<>();
    Set<Prospect> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    pending.forEach(prospect -> prospect.open(first, seen));
    return first;
  }

  private void open(List<Prospect> first, Set<Prospect> seen) {
    if (!seen.add(this)) {
      return;
    }
    Prospect next = rest;
    // After one round of a loop comes the choice of another.
    enter(GrammarUtil.isMultipleCardinality(element) ? again() : next, first, seen);
    if (next != null && (GrammarUtil.isOptionalCardinality(element) || isRepeat())) {
      next.open(first, seen);
    }
  }

  private Prospect again() {
    return GrammarUtil.isOptionalCardinality(element) || isRepeat()
        ? this
        : new Prospect(element, assignment, value + REPEAT, rest);
  }

  private boolean isRepeat() {
    return value.endsWith(REPEAT);
  }

  private void enter(@Nullable Prospect then, List<Prospect> first, Set<Prospect> seen) {
    String within = value.replace(REPEAT, "");
    if (element instanceof Keyword
        || element instanceof RuleCall call
            && (call.getRule() instanceof TerminalRule || called().equals("Name"))) {
      first.add(new Prospect(element, assignment, within, then));
    } else if (element instanceof RuleCall call) {
      new Prospect(
              call.getRule().getAlternatives(),
              assignment,
              within.isEmpty() && GrammarUtil.isDatatypeRule(call.getRule()) ? called() : within,
              then)
          .open(first, seen);
    } else if (element instanceof Assignment inner) {
      new Prospect(inner.getTerminal(), inner, within, then).open(first, seen);
    } else if (element instanceof CrossReference reference) {
      new Prospect(reference.getTerminal(), assignment, within, then).open(first, seen);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      new Prospect(literal.getLiteral(), assignment, within, then).open(first, seen);
    } else if (element instanceof Alternatives choice) {
      choice
          .getElements()
          .forEach(one -> new Prospect(one, assignment, within, then).open(first, seen));
    } else {
      Prospect chain = then;
      List<AbstractElement> parts =
          element instanceof CompoundElement group ? group.getElements() : List.of();
      for (int i = parts.size() - 1; i >= 0; i--) {
        chain = new Prospect(parts.get(i), assignment, within, chain);
      }
      if (chain != null) {
        chain.open(first, seen);
      }
    }
  }
}
