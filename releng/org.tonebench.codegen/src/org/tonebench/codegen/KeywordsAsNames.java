package org.tonebench.codegen;

import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.XtextFactory;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;

/** Adds every keyword to the grammar's rule for names, so that no list of them is kept by hand. */
public class KeywordsAsNames extends XtextGeneratorLanguage {
  private static final String RESERVED = "nobody";

  @Override
  public void initialize(Grammar grammar) {
    var names = (Alternatives) GrammarUtil.findRuleForName(grammar, "Name").getAlternatives();
    GrammarUtil.getAllKeywords(grammar).stream()
        .filter(word -> Character.isLetter(word.charAt(0)) && !word.equals(RESERVED))
        .sorted()
        .forEach(word -> names.getElements().add(keyword(word)));
    super.initialize(grammar);
  }

  private static Keyword keyword(String word) {
    Keyword keyword = XtextFactory.eINSTANCE.createKeyword();
    keyword.setValue(word);
    return keyword;
  }
}
