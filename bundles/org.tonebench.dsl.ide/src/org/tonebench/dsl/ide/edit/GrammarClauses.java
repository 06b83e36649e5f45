package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.tonebench.dsl.ide.edit.GrammarClause.ClausePlace;
import org.tonebench.dsl.ide.live.TextAnalyser;

/** Reads the clauses of a class from the grammar, so a new rule needs no code to be edited. */
public final class GrammarClauses {
  private static final Map<EClass, List<GrammarClause>> KNOWN = new ConcurrentHashMap<>();

  private final EClass type;
  private final Map<EStructuralFeature, GrammarClause> found = new LinkedHashMap<>();
  private boolean braced;

  private GrammarClauses(EClass type) {
    this.type = type;
  }

  /** In the grammar's order. */
  public static List<GrammarClause> of(EClass type) {
    return KNOWN.computeIfAbsent(
        type,
        any -> {
          var reader = new GrammarClauses(type);
          ruleOf(type).ifPresent(rule -> reader.read(rule.getAlternatives(), ClausePlace.REQUIRED));
          return List.copyOf(reader.found.values());
        });
  }

  public static Optional<GrammarClause> find(EClass type, EStructuralFeature feature) {
    return of(type).stream().filter(clause -> clause.feature() == feature).findFirst();
  }

  /** The words up to the opening brace, for a part that is nothing but settings in braces. */
  public static Optional<String> opening(EClass part) {
    List<String> words = new ArrayList<>();
    if (ruleOf(part).map(ParserRule::getAlternatives).orElse(null) instanceof Group sequence) {
      for (AbstractElement element : sequence.getElements()) {
        if (element instanceof Keyword keyword) {
          words.add(keyword.getValue());
        } else if (!(element instanceof org.eclipse.xtext.Action)) {
          break;
        }
      }
    }
    return words.contains("{") ? Optional.of(String.join(" ", words)) : Optional.empty();
  }

  /** The keywords that a part of the grammar can start with; one for each value of an enum. */
  static List<String> firstWords(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return List.of(keyword.getValue());
    }
    if (element instanceof RuleCall call && call.getRule() instanceof EnumRule rule) {
      Set<Object> seen = new HashSet<>();
      return EcoreUtil2.getAllContentsOfType(rule, EnumLiteralDeclaration.class).stream()
          .filter(literal -> seen.add(literal.getEnumLiteral()))
          .map(literal -> literal.getLiteral().getValue())
          .toList();
    }
    if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
      return firstWords(rule.getAlternatives());
    }
    return element instanceof CompoundElement parts
        ? parts.getElements().stream()
            .filter(part -> !(part instanceof org.eclipse.xtext.Action))
            .limit(parts instanceof Group ? 1 : Long.MAX_VALUE)
            .flatMap(part -> firstWords(part).stream())
            .toList()
        : List.of();
  }

  private static Optional<ParserRule> ruleOf(EClass type) {
    return GrammarUtil.allParserRules(
            TextAnalyser.language().service(IGrammarAccess.class).getGrammar())
        .stream()
        .filter(rule -> !rule.isFragment())
        .filter(
            rule ->
                GrammarUtil.containedActions(rule).stream()
                        .anyMatch(action -> action.getType().getClassifier() == type)
                    || rule.getType().getClassifier() == type
                        && !GrammarUtil.containedAssignments(rule).isEmpty())
        .findFirst();
  }

  private void read(AbstractElement element, ClausePlace outer) {
    ClausePlace place = outer;
    if (GrammarUtil.isMultipleCardinality(element)) {
      place = ClausePlace.ANYWHERE;
    } else if (GrammarUtil.isOptionalCardinality(element) && outer == ClausePlace.REQUIRED) {
      place = ClausePlace.OPTIONAL;
    }
    if (element instanceof Assignment assignment) {
      add(List.of(), List.of(assignment), place);
    } else if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
      read(rule.getAlternatives(), place);
    } else if (element instanceof Alternatives choice) {
      for (AbstractElement alternative : choice.getElements()) {
        read(alternative, place == ClausePlace.OPTIONAL ? ClausePlace.REQUIRED : place);
      }
    } else if (element instanceof Group sequence) {
      readSequence(sequence, place);
    } else if (element instanceof Keyword sign && sign.getValue().equals("{")) {
      braced = true;
    }
  }

  private void readSequence(Group sequence, ClausePlace place) {
    AbstractElement first = sequence.getElements().get(0);
    List<String> keywords =
        first instanceof RuleCall || !GrammarUtil.containedAssignments(first).isEmpty()
            ? List.of()
            : firstWords(first);
    if (place != ClausePlace.REQUIRED && !keywords.isEmpty() && !keywords.contains("{")) {
      add(keywords, GrammarUtil.containedAssignments(sequence), place);
    } else {
      for (AbstractElement part : sequence.getElements()) {
        read(part, part == first ? place : ClausePlace.REQUIRED);
      }
    }
  }

  private void add(List<String> keywords, List<Assignment> assignments, ClausePlace place) {
    EStructuralFeature feature =
        assignments.isEmpty() ? null : type.getEStructuralFeature(assignments.get(0).getFeature());
    if (feature != null) {
      found.putIfAbsent(feature, new GrammarClause(feature, keywords, assignments, place, braced));
    }
  }
}
