package org.tonebench.dsl.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.tonebench.model.system.Encoder;

/**
 * Walks a grammar rule, and uses up one object's values on the way. Xtext's serializer does the
 * same, but chooses its own order and drops optional keywords, so that {@code baud 512} would come
 * out as {@code 512}.
 */
final class RulePrinter {
  private final EObject object;
  private final IValueConverterService converters;
  private final List<PrintedWord> words = new ArrayList<>();

  /** A feature for each value that has been printed, so that a failed attempt can be undone. */
  private final List<EStructuralFeature> used = new ArrayList<>();

  private final Map<EStructuralFeature, Integer> usedCounts = new HashMap<>();

  /** How much had been printed at some point. */
  private record PrintMark(int words, int values) {}

  private RulePrinter(EObject object, IValueConverterService converters) {
    this.object = object;
    this.converters = converters;
  }

  /** Empty unless the rule can say every value of the object. */
  static Optional<List<PrintedWord>> print(
      EObject object, ParserRule rule, IValueConverterService converters) {
    var printer = new RulePrinter(object, converters);
    boolean whole =
        printer.rule(rule)
            && object.eClass().getEAllStructuralFeatures().stream().noneMatch(printer::hasMore);
    return whole ? Optional.of(printer.words) : Optional.empty();
  }

  private boolean rule(ParserRule rule) {
    boolean fits =
        rule.getType().getClassifier().isInstance(object)
            && (rule.isFragment()
                || rule.getType().getClassifier() == object.eClass()
                || GrammarUtil.containedAssignments(rule).isEmpty()
                || !GrammarUtil.containedActions(rule).isEmpty());
    return fits && element(rule.getAlternatives());
  }

  /** Prints an element as often as it has something to say. False where it cannot be printed. */
  private boolean element(AbstractElement element) {
    boolean optional = GrammarUtil.isOptionalCardinality(element);
    if (!GrammarUtil.isMultipleCardinality(element)) {
      // An optional keyword is there for the reader, so it is written.
      if (optional && !(element instanceof Keyword)) {
        printsValues(element);
        return true;
      }
      return once(element);
    }
    boolean any = false;
    for (int start = words.size(); nextRound(element); start = words.size()) {
      any = true;
      if (hasLinePerRound(element)) {
        words.set(start, new PrintedWord(words.get(start).text(), true));
      }
    }
    return any || optional;
  }

  /** Settings that may come in any order are printed in the grammar's. */
  private boolean nextRound(AbstractElement loop) {
    return loop instanceof Alternatives choice
        ? choice.getElements().stream().anyMatch(this::printsValues)
        : printsValues(loop);
  }

  /** An encoder's settings get a line each, and so do the rows of a table within one. */
  private boolean hasLinePerRound(AbstractElement loop) {
    return loop.eContainer() instanceof Group group
        && group.getElements().indexOf(loop) > 0
        && group.getElements().get(group.getElements().indexOf(loop) - 1) instanceof Keyword sign
        && sign.getValue().equals("{")
        && (object instanceof Encoder || loop instanceof Assignment);
  }

  /** Prints an element once, and takes that back unless it used a value. */
  private boolean printsValues(AbstractElement element) {
    PrintMark before = mark();
    if (once(element) && used.size() > before.values()) {
      return true;
    }
    undo(before);
    return false;
  }

  private boolean once(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      String word = keyword.getValue();
      words.add(new PrintedWord(word, word.equals("}") && blockHasLines()));
      return true;
    }
    if (element instanceof Action action) {
      return action.getType().getClassifier() == object.eClass();
    }
    if (element instanceof Assignment assignment) {
      return assignment(assignment);
    }
    if (element instanceof RuleCall call) {
      return call.getRule() instanceof ParserRule rule && rule(rule);
    }
    if (element instanceof Alternatives choice) {
      return fullestOf(choice);
    }
    return ((Group) element).getElements().stream().allMatch(this::element);
  }

  private boolean blockHasLines() {
    for (int at = words.size() - 1; !words.get(at).text().equals("{"); at--) {
      if (words.get(at).startsLine()) {
        return true;
      }
    }
    return object instanceof Encoder;
  }

  /** Prints the first of the alternatives that use the most values. */
  private boolean fullestOf(Alternatives choice) {
    PrintMark before = mark();
    Optional<AbstractElement> best = Optional.empty();
    int most = -1;
    for (AbstractElement alternative : choice.getElements()) {
      if (element(alternative) && used.size() > most) {
        most = used.size();
        best = Optional.of(alternative);
      }
      undo(before);
    }
    return best.isPresent() && element(best.get());
  }

  private boolean assignment(Assignment assignment) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(assignment.getFeature());
    if (feature == null) {
      return false;
    }
    boolean unused = hasMore(feature);
    // An enumeration's first literal counts as unset, but a rule may still need a word for it.
    if (!unused && (feature.isMany() || feature.isUnsettable() || object.eIsSet(feature))) {
      return false;
    }
    Object value =
        object.eGet(feature) instanceof List<?> several
            ? several.get(usedCounts.getOrDefault(feature, 0))
            : object.eGet(feature);
    Optional<List<PrintedWord>> printed =
        value == null
            ? Optional.empty()
            : ValueWords.of(value, feature, assignment.getTerminal(), converters);
    printed.ifPresent(words::addAll);
    if (printed.isPresent() && unused) {
      used.add(feature);
      usedCounts.merge(feature, 1, Integer::sum);
    }
    return printed.isPresent();
  }

  private boolean hasMore(EStructuralFeature feature) {
    if (feature.isTransient() || !object.eIsSet(feature)) {
      return false;
    }
    int values = object.eGet(feature) instanceof List<?> several ? several.size() : 1;
    return usedCounts.getOrDefault(feature, 0) < values;
  }

  private PrintMark mark() {
    return new PrintMark(words.size(), used.size());
  }

  private void undo(PrintMark mark) {
    words.subList(mark.words(), words.size()).clear();
    while (used.size() > mark.values()) {
      usedCounts.merge(used.remove(used.size() - 1), -1, Integer::sum);
    }
  }
}
