package org.tonebench.dsl.reading;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import com.google.inject.name.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;

/** Reads a text that the parser rejected once more, to give each faulty declaration one message. */
@Singleton
@NonNullByDefault({})
class SyntaxCheck {
  private static final int MOST_FAULTS = 20;
  private static final Set<String> HIDDEN = Set.of("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");

  @Inject
  @Named(LexerBindings.RUNTIME)
  private Provider<Lexer> lexers;

  @Inject private ITokenDefProvider tokenNames;
  @Inject private IGrammarAccess grammar;

  List<SyntaxFault> faultsIn(String text, boolean loneAddress) {
    List<SyntaxToken> tokens = tokens(text);
    var steps = new SyntaxSteps();
    List<ExpectedToken> start =
        steps.known(ExpectedToken.atStartOf(grammar.getGrammar().getRules().get(0)));
    Predicate<SyntaxToken> startsDeclaration =
        token -> token.startsLine() && !steps.after(start, token).isEmpty();
    List<SyntaxFault> faults = new ArrayList<>();
    List<ExpectedToken> expectedTokens = start;
    List<ExpectedToken> before = start;
    var slips = new TypingSlips(text, tokens);
    int at = 0;
    while (at < tokens.size() && faults.size() < MOST_FAULTS) {
      SyntaxToken token = tokens.get(at);
      List<ExpectedToken> next = steps.after(expectedTokens, token);
      if (next.isEmpty()) {
        SyntaxToken previous = tokens.get(Math.max(0, at - 1));
        faults.add(
            startsDeclaration.test(token)
                ? SyntaxMessages.cutShort(previous, expectedTokens)
                : slips
                    .near(at, before, expectedTokens)
                    .orElse(SyntaxMessages.unfit(previous, token, expectedTokens, loneAddress)));
        while (at < tokens.size() && !startsDeclaration.test(tokens.get(at))) {
          at++;
        }
        expectedTokens = start;
      } else {
        before = expectedTokens;
        expectedTokens = next;
        at++;
      }
    }
    // A text may end wherever a declaration could start.
    if (expectedTokens.stream()
        .noneMatch(expectedToken -> expectedToken.element() == start.get(0).element())) {
      faults.add(SyntaxMessages.cutShort(tokens.get(at - 1), expectedTokens));
    }
    return faults;
  }

  private List<SyntaxToken> tokens(String text) {
    Lexer lexer = lexers.get();
    lexer.setCharStream(new ANTLRStringStream(text));
    List<SyntaxToken> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String name = tokenNames.getTokenDefMap().getOrDefault(token.getType(), "RULE_ANY_OTHER");
      int offset = ((CommonToken) token).getStartIndex();
      if (!HIDDEN.contains(name) && offset < text.length()) {
        String word =
            text.startsWith("/*", offset)
                ? "/*"
                : text.substring(
                    offset,
                    Math.min(
                        text.length(), Math.max(offset, ((CommonToken) token).getStopIndex()) + 1));
        tokens.add(
            new SyntaxToken(
                name.startsWith("RULE_") ? name.substring("RULE_".length()) : "",
                word,
                offset,
                offset == 0 || "\n\r".indexOf(text.charAt(offset - 1)) >= 0));
      }
    }
    return tokens;
  }
}
