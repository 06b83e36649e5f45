package org.tonebench.dsl.ide.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.system.SystemPackage;

/**
 * One setting as the grammar has it: a keyword, if any, and the values after it. It goes by the
 * first feature that it assigns, so {@code band 151 MHz to 159 MHz} is one clause.
 *
 * @param keywords the usual one first
 * @param braced whether it stands between its element's braces
 */
public record GrammarClause(
    EStructuralFeature feature,
    List<String> keywords,
    List<Assignment> assignments,
    ClausePlace place,
    boolean braced) {

  /** Where a clause may be added. */
  public enum ClausePlace {
    /** Nowhere: it can be changed where it is written. */
    REQUIRED,
    /** At one place of its rule. */
    OPTIONAL,
    ANYWHERE
  }

  /** What the text calls it. */
  public String word() {
    if (isFlag() && terminal() instanceof Keyword flag) {
      return flag.getValue();
    }
    return keywords.isEmpty() ? EnglishText.spaced(feature.getName()) : keywords.get(0);
  }

  /** The clause as it is written with this value. */
  public String with(String value) {
    return keywords.isEmpty() ? value : keywords.get(0) + " " + value;
  }

  public boolean isFlag() {
    return assignments.get(0).getOperator().equals("?=");
  }

  /** Whether each of its values is an element of its own, such as an address. */
  public boolean holdsParts() {
    return feature instanceof EReference part && part.isContainment() && namedType().isEmpty();
  }

  /** Whether it takes values with commas between them. */
  public boolean isList() {
    return !holdsParts() && assignments.stream().anyMatch(each -> each.getOperator().equals("+="));
  }

  /** The kind of element that it names, if it takes names. */
  public Optional<EClass> namedType() {
    if (feature == SystemPackage.Literals.STACK__ENTRIES) {
      return Optional.of(SystemPackage.Literals.CALLEE);
    }
    return feature instanceof EReference reference
            && !reference.isContainment()
            && feature != SystemPackage.Literals.IMPORT__IMPORTED
        ? Optional.of(reference.getEReferenceType())
        : Optional.empty();
  }

  /** The name of the rule that reads its first value, such as {@code STRING}. */
  public String ruleName() {
    if (feature == SystemPackage.Literals.IMPORT__IMPORTED) {
      return "STRING";
    }
    return terminal() instanceof RuleCall call ? call.getRule().getName() : "";
  }

  /** The words that its value can be, or can start with. */
  public List<String> words() {
    return terminal() instanceof RuleCall call && !ruleName().matches(".*Name|.*Capcode")
        ? GrammarClauses.firstWords(call).stream()
            .filter(word -> word.matches("\\w.*"))
            .distinct()
            .toList()
        : List.of();
  }

  AbstractElement terminal() {
    return assignments.get(0).getTerminal();
  }
}
