package org.tonebench.dsl.ide.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.tonebench.model.catalog.CatalogPackage;

/** Says what each word is, from its place in the grammar: a pager called "group" is a name. */
public class SyntaxHighlighting implements ISemanticHighlightingCalculator {
  /** What words are coloured by, each with its type in the language server protocol. */
  public enum TokenStyle {
    KEYWORD(SemanticTokenTypes.Keyword),
    COMMENT(SemanticTokenTypes.Comment),
    TEXT(SemanticTokenTypes.String),
    NUMBER(SemanticTokenTypes.Number),
    DECLARATION(SemanticTokenTypes.Class),
    REFERENCE(SemanticTokenTypes.Variable),
    CHOICE(SemanticTokenTypes.Type);
    private final String tokenType;

    TokenStyle(String tokenType) {
      this.tokenType = tokenType;
    }
  }

  /** A word, or one line of a comment. */
  public record StyledToken(TextSpan span, TokenStyle style) {}

  private static final Map<Grammar, Set<String>> KEYWORDS = new ConcurrentHashMap<>();
  private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

  /** The tokens that overlap a stretch of a file, in order. */
  public static List<StyledToken> of(XtextResource file, TextSpan wanted) {
    List<StyledToken> tokens = new ArrayList<>();
    collect(ParseNodes.root(file), wanted, keywordsOf(file), tokens);
    return tokens;
  }

  @Override
  @NonNullByDefault({})
  public void provideHighlightingFor(
      XtextResource file, IHighlightedPositionAcceptor acceptor, CancelIndicator cancel) {
    of(file, new TextSpan(0, ParseNodes.root(file).getTotalLength()))
        .forEach(
            token ->
                acceptor.addPosition(
                    token.span().offset(), token.span().length(), token.style().tokenType));
  }

  private static void collect(
      ICompositeNode parent, TextSpan wanted, Set<String> keywords, List<StyledToken> tokens) {
    for (INode node : parent.getChildren()) {
      if (node.getTotalOffset() > wanted.end()) {
        return;
      }
      if (node.getTotalEndOffset() < wanted.offset()) {
        continue;
      }
      if (node instanceof ICompositeNode inner) {
        collect(inner, wanted, keywords, tokens);
      } else if (node instanceof ILeafNode leaf) {
        styleOf(leaf, keywords)
            .ifPresent(
                style ->
                    LINE.matcher(leaf.getText())
                        .results()
                        .forEach(
                            line ->
                                tokens.add(
                                    new StyledToken(
                                        new TextSpan(
                                            leaf.getTotalOffset() + line.start(),
                                            line.end() - line.start()),
                                        style))));
      }
    }
  }

  private static Optional<TokenStyle> styleOf(ILeafNode leaf, Set<String> keywords) {
    if (leaf.isHidden()) {
      return Optional.of(TokenStyle.COMMENT).filter(any -> ParseNodes.isComment(leaf));
    }
    String text = leaf.getText();
    if (text.isEmpty() || "{},".contains(text)) {
      return Optional.empty();
    }
    INode value = ParseNodes.valueOf(leaf);
    String feature = ParseNodes.featureOf(value);
    char first = value == leaf ? text.charAt(0) : ParseNodes.keywordOf(value).charAt(0);
    boolean quoted = !Character.isLetterOrDigit(first) && "\"“”„".indexOf(first) >= 0;
    if (value.getGrammarElement() instanceof CrossReference reference
        && !feature.equals("imported")) {
      return Optional.of(
          reference.getType().getClassifier().getEPackage() == CatalogPackage.eINSTANCE
              ? TokenStyle.CHOICE
              : TokenStyle.REFERENCE);
    }
    if (feature.equals("name")) {
      return Optional.of(TokenStyle.DECLARATION);
    }
    if (feature.equals("keyword")) {
      return Optional.of(TokenStyle.KEYWORD);
    }
    if (quoted) {
      return Optional.of(TokenStyle.TEXT);
    }
    if (Character.isDigit(first)
        || first == '.'
        || first == '-' && feature.equals("value")
        || feature.equals("capcode")) {
      return Optional.of(TokenStyle.NUMBER);
    }
    if (leaf.getGrammarElement() == null) {
      // The parser skipped it. Keywords keep their colour, so that one error does not remove all
      // the colour.
      return Optional.of(TokenStyle.KEYWORD).filter(any -> keywords.contains(text));
    }
    return Optional.of(
        value == leaf
                && leaf.getGrammarElement() instanceof Keyword
                && !Character.isUpperCase(first)
            ? TokenStyle.KEYWORD
            : TokenStyle.CHOICE);
  }

  private static Set<String> keywordsOf(XtextResource file) {
    return KEYWORDS.computeIfAbsent(
        file.getResourceServiceProvider().get(IGrammarAccess.class).getGrammar(),
        GrammarUtil::getAllKeywords);
  }
}
