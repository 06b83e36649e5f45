package org.tonebench.dsl.reading;

import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.dsl.parser.antlr.internal.InternalPagingLexer;
import org.tonebench.model.text.SourceSyntax;

/**
 * The generated lexer, which also marks the units within an encoder that has no grammar. There,
 * only the words tell {@code delay 1 s} from {@code volume 1 mode}. Making the units keywords would
 * break every file that uses one as a name.
 */
@NonNullByDefault({})
public class PagingLexer extends InternalPagingLexer {
  private static final Pattern UNITS = Pattern.compile("(?i)ms|s|min|h|[km]?hz|db");

  /** After these, the word encoder is somebody's name. */
  private static final Set<String> BEFORE_A_NAME =
      Set.of(",", "alerts", "group", "pager", "scenario");

  /** What the next word is part of. */
  private enum LexerPlace {
    ELSEWHERE,
    ENCODER_NAME,
    ENCODER_MAKE,
    GENERIC_ENCODER
  }

  private LexerPlace place = LexerPlace.ELSEWHERE;
  private Token previous = Token.INVALID_TOKEN;
  private int depth;

  public static boolean isKnownUnit(String word) {
    return UNITS.matcher(word).matches();
  }

  @Override
  public Token nextToken() {
    Token token = withQualifiedParts(super.nextToken());
    int type = token.getType();
    if (type != Token.EOF
        && type != RULE_WS
        && type != RULE_ML_COMMENT
        && type != RULE_SL_COMMENT) {
      if (place == LexerPlace.GENERIC_ENCODER && isUnit(token)) {
        token.setType(RULE_UNIT);
      }
      place = placeAfter(token);
      previous = token;
    }
    return token;
  }

  /**
   * Makes one word of {@code Pine.Station11} or {@code Pine."Station 11"}, so that it can stand
   * wherever a name can. A terminal rule could not give the dot back in {@code gap.5 s}.
   */
  private Token withQualifiedParts(Token first) {
    if (input.LA(1) != '.' || !(first instanceof CommonToken token) || !isWord(first)) {
      return first;
    }
    boolean more = true;
    while (more && input.LA(1) == '.' && startsPart(input.LA(2))) {
      input.consume();
      var part = (CommonToken) super.nextToken();
      token.setStopIndex(part.getStopIndex());
      token.setText(null);
      token.setType(RULE_ID);
      more = part.getType() != RULE_STRING;
    }
    return token;
  }

  private static boolean isWord(Token token) {
    return SourceSyntax.isWord(String.valueOf(token.getText()));
  }

  private static boolean startsPart(int character) {
    return character == '"' || character > 0 && SourceSyntax.isWord(Character.toString(character));
  }

  private LexerPlace placeAfter(Token token) {
    String text = token.getType() == RULE_ID ? "" : String.valueOf(token.getText());
    if (text.equals("}")) {
      depth = Math.max(0, depth - 1);
      return LexerPlace.ELSEWHERE;
    }
    if (text.equals("{")) {
      depth++;
      return place == LexerPlace.GENERIC_ENCODER ? place : LexerPlace.ELSEWHERE;
    }
    return switch (place) {
      case ELSEWHERE ->
          depth == 0
                  && text.equals("encoder")
                  && !BEFORE_A_NAME.contains(String.valueOf(previous.getText()))
              ? LexerPlace.ENCODER_NAME
              : place;
      case ENCODER_NAME -> LexerPlace.ENCODER_MAKE;
      case ENCODER_MAKE ->
          token.getType() == RULE_ID
              ? LexerPlace.GENERIC_ENCODER
              : token.getType() == RULE_STRING ? place : LexerPlace.ELSEWHERE;
      case GENERIC_ENCODER -> place;
    };
  }

  /** A word that ends its line counts too, so that a wrong unit is reported with its setting. */
  private boolean isUnit(Token token) {
    return token.getType() == RULE_ID
        && (previous.getType() == RULE_DIGITS || previous.getType() == RULE_DECIMAL)
        && (isKnownUnit(token.getText()) || token.getLine() == previous.getLine() && endsItsLine());
  }

  private boolean endsItsLine() {
    int ahead = 1;
    while (input.LA(ahead) == ' ' || input.LA(ahead) == '\t') {
      ahead++;
    }
    int next = input.LA(ahead);
    return next == CharStream.EOF
        || "\r\n}".indexOf(next) >= 0
        || next == '/' && input.LA(ahead + 1) == '/';
  }
}
