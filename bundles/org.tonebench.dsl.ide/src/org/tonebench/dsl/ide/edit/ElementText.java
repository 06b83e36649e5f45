package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.system.PagingSystem;

/** The words of one element, and where each of its clauses is written among them. */
public final class ElementText {
  private final EObject element;
  private final List<ILeafNode> words = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();

  /** Some of the element's words, from {@code first} to {@code last} inclusive. */
  record WordRange(int first, int last) {}

  public ElementText(EObject element) {
    this.element = element;
    for (ILeafNode leaf : TextPlaces.whole(element).getLeafNodes()) {
      if (!leaf.isHidden()) {
        words.add(leaf);
        offsets.add(leaf.getTotalOffset());
      }
    }
  }

  /** A clause's value as a person would type it: on one line, and a lone text with no quotes. */
  public Optional<String> typed(GrammarClause clause) {
    List<WordRange> values = values(clause);
    if (values.isEmpty()) {
      return Optional.empty();
    }
    if (clause.isList()) {
      return Optional.of(String.join(", ", values.stream().map(this::textOf).toList()));
    }
    String text = textOf(joined(values));
    return Optional.of(
        values.size() == 1 && !clause.holdsParts() ? QuotedStrings.unquotedIfQuoted(text) : text);
  }

  /** Whether a clause is written, or there is a place to add it. */
  public boolean canHold(GrammarClause clause) {
    return !values(clause).isEmpty()
        || clause.place() != GrammarClause.ClausePlace.REQUIRED && (!clause.braced() || isBraced());
  }

  /** Where a clause's values are written. */
  public Optional<TextSpan> spanOf(GrammarClause clause) {
    List<WordRange> values = values(clause);
    return values.isEmpty() ? Optional.empty() : Optional.of(span(joined(values)));
  }

  /** Each value of each feature of a clause, in the order of the text. */
  List<WordRange> values(GrammarClause clause) {
    return clause.assignments().stream()
        .map(Assignment::getFeature)
        .distinct()
        .map(name -> element.eClass().getEStructuralFeature(name))
        .flatMap(feature -> NodeModelUtils.findNodesForFeature(element, feature).stream())
        .map(this::rangeOf)
        .sorted(Comparator.comparingInt(WordRange::first))
        .toList();
  }

  WordRange rangeOf(INode node) {
    int after = Collections.binarySearch(offsets, node.getEndOffset());
    return new WordRange(
        Collections.binarySearch(offsets, node.getOffset()), (after < 0 ? -after - 1 : after) - 1);
  }

  static WordRange joined(List<WordRange> ranges) {
    return new WordRange(ranges.get(0).first(), ranges.get(ranges.size() - 1).last());
  }

  /** Values with the keyword before them, and any word that may close them, such as "watts". */
  WordRange withKeyword(WordRange values, GrammarClause clause) {
    boolean closed =
        values.last() + 1 < words.size()
            && words.get(values.last() + 1).getGrammarElement() instanceof Keyword closing
            && GrammarUtil.isOptionalCardinality(closing)
            && closing.eContainer() instanceof CompoundElement sequence
            && sequence.getElements().indexOf(closing) == sequence.getElements().size() - 1;
    return new WordRange(
        values.first() - (clause.keywords().contains(word(values.first() - 1)) ? 1 : 0),
        values.last() + (closed ? 1 : 0));
  }

  /** Empty text beyond either end. */
  String word(int index) {
    return index < 0 || index >= words.size() ? "" : words.get(index).getText();
  }

  int size() {
    return words.size();
  }

  int start(int index) {
    return offsets.get(index);
  }

  int end(int index) {
    return start(index) + word(index).length();
  }

  TextSpan span(WordRange range) {
    return new TextSpan(start(range.first()), end(range.last()) - start(range.first()));
  }

  boolean isBraced() {
    return !(element instanceof PagingSystem) && word(size() - 1).equals("}");
  }

  /** The index of its opening brace, or its size where it has none. */
  int openingBrace() {
    return (int) words.stream().takeWhile(word -> !word.getText().equals("{")).count();
  }

  private String textOf(WordRange range) {
    var text = new StringBuilder();
    for (int at = range.first(); at <= range.last(); at++) {
      text.append(at > range.first() && start(at) > end(at - 1) ? " " : "").append(word(at));
    }
    return text.toString();
  }
}
