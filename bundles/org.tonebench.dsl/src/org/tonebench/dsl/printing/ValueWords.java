package org.tonebench.dsl.printing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.system.Named;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/** The words for one value, as the right side of a grammar's assignment would read them. */
final class ValueWords {
  /** The rules that take only some strings, and have no quotes for the others. */
  private static final Map<String, Pattern> BARE =
      Map.of(
          "DIGITS",
          Pattern.compile("\\d+"),
          "SUFFIXED",
          Pattern.compile("\\d+[A-Za-z]\\w*"),
          "ID",
          Pattern.compile("[A-Za-z_][-\\w]*"),
          "Symbols",
          Pattern.compile("[-\\w]+"));

  /** The times that the trade gives in milliseconds, and in minutes. */
  private static final Set<String> IN_MILLISECONDS = Set.of("toneLength", "pause");

  private static final Set<String> IN_MINUTES = Set.of("idInterval");

  private ValueWords() {}

  /** Empty where this part of the grammar cannot say the value. */
  static Optional<List<PrintedWord>> of(
      Object value,
      EStructuralFeature feature,
      AbstractElement terminal,
      IValueConverterService converters) {
    if (terminal instanceof Alternatives choice) {
      return choice.getElements().stream()
          .flatMap(one -> of(value, feature, one, converters).stream())
          .findFirst();
    }
    if (terminal instanceof RuleCall call
        && call.getRule() instanceof ParserRule rule
        && value instanceof EObject part) {
      return RulePrinter.print(part, rule, converters);
    }
    return text(value, feature, terminal, converters)
        .map(text -> List.of(new PrintedWord(text, false)));
  }

  private static Optional<String> text(
      Object value,
      EStructuralFeature feature,
      AbstractElement terminal,
      IValueConverterService converters) {
    if (terminal instanceof Keyword keyword) {
      return Optional.of(keyword.getValue())
          .filter(word -> value.equals(true) || value.equals(word));
    }
    if (terminal instanceof CrossReference) {
      return nameOf(value);
    }
    AbstractRule rule = ((RuleCall) terminal).getRule();
    if (rule instanceof EnumRule) {
      return EcoreUtil2.getAllContentsOfType(rule, EnumLiteralDeclaration.class).stream()
          .filter(literal -> literal.getEnumLiteral().getInstance() == value)
          .findFirst()
          .map(literal -> literal.getLiteral().getValue());
    }
    if (value instanceof Frequency width && feature.getName().equals("bandwidth")) {
      return Optional.of(Decimals.text(width.hertz() / 1000, 0, 6) + " kHz");
    }
    if (value instanceof Duration time) {
      return Optional.of(time(time, feature.getName()));
    }
    Pattern bare = BARE.get(rule.getName());
    if (bare != null) {
      return Optional.of(value.toString()).filter(bare.asMatchPredicate());
    }
    return Optional.of(converters.toString(value, rule.getName()));
  }

  private static Optional<String> nameOf(Object target) {
    if (target instanceof CatalogEntry entry) {
      return Optional.ofNullable(entry.getName()).map(SourceSyntax::catalogName);
    }
    return target instanceof Named named
        ? Optional.ofNullable(named.getName()).map(SourceSyntax::name)
        : Optional.empty();
  }

  private static String time(Duration time, String feature) {
    if (IN_MINUTES.contains(feature) && Duration.ofMinutes(time.toMinutes()).equals(time)) {
      return time.toMinutes() + " min";
    }
    return IN_MILLISECONDS.contains(feature) ? Durations.millisText(time) : Durations.text(time);
  }
}
