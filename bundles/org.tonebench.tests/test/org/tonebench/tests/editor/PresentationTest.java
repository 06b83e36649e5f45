package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.ide.names.Symbol;
import org.tonebench.dsl.ide.present.Explanation;
import org.tonebench.dsl.ide.present.Folding;
import org.tonebench.dsl.ide.present.Highlighting;
import org.tonebench.dsl.ide.present.Outline;
import org.tonebench.dsl.ide.present.Tones;
import org.tonebench.tests.Systems;

class PresentationTest {
  private static final String DESK = " encoder Desk Model15T { format two-tone MotB }";

  @Test
  void coloursWordsByTheirPlace() {
    Marked text =
        Marked.of(
            "/* a\nb */ pager group \"L\" { two-tone MotB 542 tolerance 1 % } stack S { group }");
    assertThat(
            Highlighting.of(text.source().resource(), text.all()).stream()
                .map(token -> text.text(token.span()) + "=" + token.style()))
        .containsExactly(
            "/* a=COMMENT",
            "b */=COMMENT",
            "pager=KEYWORD",
            "group=DECLARATION",
            "\"L\"=TEXT",
            "two-tone=KEYWORD",
            "MotB=CHOICE",
            "542=NUMBER",
            "tolerance=KEYWORD",
            "1=NUMBER",
            "%=NUMBER",
            "stack=KEYWORD",
            "S=DECLARATION",
            "group=REFERENCE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "pager {"})
  void showsTonesAfterEachCapcodeEvenBesideASyntaxError(String rest) {
    Marked text =
        Marked.of(
            "pager A { two-tone MotB 542| timing NecA } pager B { long-tone 832.5 Hz } pager C {"
                + " two-tone MotC 012 } "
                + rest);
    assertThat(Tones.inlays(text.source(), text.all()))
        .containsExactly(new Tones.Inlay(text.caret(), "410.8, 296.5 Hz"));
  }

  @Test
  void hoverGivesTonesAndKeys() {
    assertThat(Marked.of("pager A \"Crew\" { two-tone MotB 542 } stack S { |A }" + DESK).hover())
        .containsExactly(
            "pager A: Crew", "two-tone MotB 542 (410.8, 296.5 Hz)", "Dial 542 on Desk");
    assertThat(Marked.of("pager A { two-tone MotB 5|42 }" + DESK).hover())
        .containsExactly("two-tone MotB 542", "Tones: 410.8, 296.5 Hz", "Dial 542 on Desk");
    assertThat(Marked.of("pager |A { pocsag 1234567 }" + DESK).hover())
        .contains("No encoder can dial this");
    assertThat(Marked.of("pager A { two-tone MotB 542 timing MotTone|Voice }").hover())
        .contains("First tone 1 s, gap 0 s, second tone 3 s", "Long tone 8 s");
  }

  @Test
  void outlinesAndFoldsInTheOrderWritten() {
    Marked text =
        Marked.of(
            "encoder E Model15T {}\n"
                + "pager A \"Crew\" {\n"
                + "  dtmf 1 // {\n"
                + "}\n"
                + "expect E dial 1 alerts nobody");
    assertThat(Outline.declarations(text.source()).stream().map(Outline::entry))
        .extracting(Outline.Entry::keyword, Outline.Entry::name, Outline.Entry::detail)
        .containsExactly(
            tuple("encoder", "E", "Model15T"),
            tuple("pager", "A", "\"Crew\"  dtmf 1"),
            tuple("expect", "E dial 1 alerts nobody", ""));
    assertThat(Folding.of(text.source()).stream().map(text::text))
        .containsExactly("{\n  dtmf 1 // {\n}");
  }

  /** An editor sees every half-typed form of a text, so no service may fail on one. */
  @ParameterizedTest
  @ValueSource(strings = {"county", "derived", "dial-in", "radios"})
  void everyServiceAnswersOnDamagedText(String example) throws IOException {
    String whole = Files.readString(Systems.example(example));
    var random = new Random(example.hashCode());
    for (int round = 0; round < 24; round++) {
      int cut = random.nextInt(whole.length());
      String rest =
          round % 4 == 0 ? "" : whole.substring(Math.min(whole.length(), cut + random.nextInt(12)));
      Marked text = Marked.of(whole.substring(0, cut) + "|" + rest);
      assertThatCode(
              () -> {
                text.proposals();
                for (Highlighting.Token token :
                    Highlighting.of(text.source().resource(), text.all())) {
                  Explanation.at(text.source(), token.span().offset());
                  Symbol.at(text.source(), token.span().offset())
                      .ifPresent(
                          symbol -> assertThat(symbol.occurrencesIn(text.source())).isNotEmpty());
                }
                Tones.inlays(text.source(), text.all());
                Folding.of(text.source());
                Outline.declarations(text.source()).forEach(Outline::entry);
              })
          .as(
              whole.substring(Math.max(0, cut - 30), cut)
                  + "|"
                  + rest.lines().findFirst().orElse(""))
          .doesNotThrowAnyException();
    }
  }
}
