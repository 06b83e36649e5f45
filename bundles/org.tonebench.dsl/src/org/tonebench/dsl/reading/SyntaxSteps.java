package org.tonebench.dsl.reading;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tonebench.devices.MakeRegistry;

/** Works out each step through the grammar once, since a large file repeats a few of them. */
final class SyntaxSteps {
  private final Set<String> makes = Set.copyOf(MakeRegistry.genericEncoderNames());
  private final Map<List<ExpectedToken>, List<ExpectedToken>> states = new HashMap<>();
  private final Map<List<ExpectedToken>, Map<TokenKind, List<ExpectedToken>>> steps =
      new IdentityHashMap<>();

  /** All that the grammar sees of a token: the text counts only for a keyword or a make. */
  private record TokenKind(String terminal, String word) {}

  /** The one list that stands for all lists equal to this. */
  List<ExpectedToken> known(List<ExpectedToken> state) {
    return states.computeIfAbsent(state, first -> first);
  }

  /** As {@link ExpectedToken#after}. */
  List<ExpectedToken> after(List<ExpectedToken> state, SyntaxToken token) {
    boolean spelled = token.isKeyword() || makes.contains(token.text());
    return steps
        .computeIfAbsent(state, key -> new HashMap<>())
        .computeIfAbsent(
            new TokenKind(token.terminal(), spelled ? token.text() : ""),
            kind -> known(ExpectedToken.after(state, token)));
  }
}
