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
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.present.FileOutline;
import org.tonebench.dsl.ide.present.FoldingRanges;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.present.ToneHints;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;
import org.tonebench.tests.TestSystems;

class PresentationTest {
  private static final String DESK = " encoder Desk Model15T { format two-tone MotB }";

  @Test
  void coloursWordsByTheirPlace() {
    MarkedText text =
        MarkedText.of(
            "/* a\nb */ pager group \"L\" { two-tone MotB 542 tolerance 1 % } stack S { group }");
    assertThat(
            SyntaxHighlighting.of(text.parsed().resource(), text.all()).stream()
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
    MarkedText text =
        MarkedText.of(
            "pager A { two-tone MotB 542| timing NecA } pager B { long-tone 832.5 Hz } pager C {"
                + " two-tone MotC 012 } "
                + rest);
    assertThat(ToneHints.inlays(text.parsed(), text.all()))
        .containsExactly(new ToneHints.InlayText(text.caret(), "410.8, 296.5 Hz"));
  }

  @Test
  void hoverGivesTonesAndKeys() {
    assertThat(
            MarkedText.of("pager A \"Crew\" { two-tone MotB 542 } stack S { |A }" + DESK).hover())
        .containsExactly(
            "pager A: Crew", "two-tone MotB 542 (410.8, 296.5 Hz)", "Dial 542 on Desk");
    assertThat(MarkedText.of("pager A { two-tone MotB 5|42 }" + DESK).hover())
        .containsExactly("two-tone MotB 542", "Tones: 410.8, 296.5 Hz", "Dial 542 on Desk");
    assertThat(MarkedText.of("pager |A { pocsag 1234567 }" + DESK).hover())
        .contains("No encoder can dial this");
    assertThat(MarkedText.of("pager A { two-tone MotB 542 timing MotTone|Voice }").hover())
        .contains("First tone 1 s, gap 0 s, second tone 3 s", "Long tone 8 s");
  }

  @Test
  void outlinesAndFoldsInTheOrderWritten() {
    MarkedText text =
        MarkedText.of(
            "encoder E Model15T {}\n"
                + "pager A \"Crew\" {\n"
                + "  dtmf 1 // {\n"
                + "}\n"
                + "expect E dial 1 alerts nobody");
    assertThat(FileOutline.declarations(text.parsed()).stream().map(FileOutline::entry))
        .extracting(
            FileOutline.OutlineEntry::keyword,
            FileOutline.OutlineEntry::name,
            FileOutline.OutlineEntry::detail)
        .containsExactly(
            tuple("encoder", "E", "Model15T"),
            tuple("pager", "A", "\"Crew\"  dtmf 1"),
            tuple("expect", "E dial 1 alerts nobody", ""));
    assertThat(FoldingRanges.of(text.parsed()).stream().map(text::text))
        .containsExactly("{\n  dtmf 1 // {\n}");
  }

  /** An editor sees every half-typed form of a text, so no service may fail on one. */
  @ParameterizedTest
  @ValueSource(strings = {"county", "derived", "dial-in", "radios"})
  void everyServiceAnswersOnDamagedText(String example) throws IOException {
    String whole = Files.readString(TestSystems.example(example));
    var random = new Random(example.hashCode());
    for (int round = 0; round < 24; round++) {
      int cut = random.nextInt(whole.length());
      String rest =
          round % 4 == 0 ? "" : whole.substring(Math.min(whole.length(), cut + random.nextInt(12)));
      MarkedText text = MarkedText.of(whole.substring(0, cut) + "|" + rest);
      assertThatCode(
              () -> {
                text.proposals();
                for (SyntaxHighlighting.StyledToken token :
                    SyntaxHighlighting.of(text.parsed().resource(), text.all())) {
                  HoverText.at(text.parsed(), token.span().offset());
                  NameSymbol.at(text.parsed(), token.span().offset())
                      .ifPresent(
                          symbol -> assertThat(symbol.occurrencesIn(text.parsed())).isNotEmpty());
                }
                ToneHints.inlays(text.parsed(), text.all());
                FoldingRanges.of(text.parsed());
                FileOutline.declarations(text.parsed()).forEach(FileOutline::entry);
              })
          .as(
              whole.substring(Math.max(0, cut - 30), cut)
                  + "|"
                  + rest.lines().findFirst().orElse(""))
          .doesNotThrowAnyException();
    }
  }
}
