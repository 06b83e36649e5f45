package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick fixes for a setting that is written twice, and for a group with no members. */
class DeclarationFixesTest {
  private static List<String> fixed(String text, String message) {
    return MarkedText.of(text).parsed().diagnostics().stream()
        .filter(finding -> finding.message().contains(message))
        .flatMap(finding -> finding.fixes().stream())
        .map(fix -> fix.applyTo(text))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pager A { reach 134 @}               | tolerance 1 %           | tolerance 2 %
      pager A { reach 134 @}               | count 2                 | count 3
      pager A { two-tone MotB 542 @}       | timing NecA             | timing NecB
      @pager A { reach 134 }               | system "A"              | system "B"
      channel C { path { @} }              | tilt 2 dB               | tilt -3 dB
      pager-type T { @}                    | band 150 MHz to 160 MHz | band 450 MHz to 460 MHz
      encoder E Model32 { @}               | key-up-delay 1 s        | key-up-delay 2 s
      pager A { reach 134 } stack S { A @} | gap 1 s                 | gap 2 s
      """)
  void eitherOfTwoSettingsCanGo(String text, String first, String second) {
    assertThat(fixed(text.replace("@", first + " " + second + " "), "is already set"))
        .containsExactly(text.replace("@", first + " "), text.replace("@", second + " "));
  }

  @Test
  void aLineGoesWithItsSettingAndACommentStays() {
    String text = "pager A {\r\n  reach 134\r\n  locked // old\r\n  locked\r\n}";
    assertThat(fixed(text, "is already set"))
        .containsExactly(
            "pager A {\r\n  reach 134\r\n  locked // old\r\n}",
            "pager A {\r\n  reach 134\r\n  // old\r\n  locked\r\n}");
  }

  @Test
  void aMakeWithNoGrammarOffersItToo() {
    assertThat(fixed("encoder E Console { stack-gap 1 s stack-gap 2 s }", "written twice"))
        .containsExactly("encoder E Console { stack-gap 1 s  }");
  }

  @Test
  void anEmptyGroupTakesThoseWithNoAddressOrEveryoneOrGoes() {
    String pagers = "pager A { reach 134 }\npager \"B 1\" { }\n";
    assertThat(fixed(pagers + "group G { reach 356 }\n", "needs its members"))
        .containsExactly(
            pagers + "group G { reach 356 members \"B 1\" }\n",
            pagers + "group G { reach 356 members A, \"B 1\" }\n",
            pagers);
  }

  @Test
  void aGroupThatIsNamedElsewhereStays() {
    assertThat(fixed("group G { reach 356 } stack S { G }", "needs its members")).isEmpty();
  }
}
