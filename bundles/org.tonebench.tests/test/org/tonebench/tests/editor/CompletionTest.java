package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.assist.DeclarationTemplates;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.tests.TestSystems;

class CompletionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          |; pager; two-tone
          pager A { two-tone MotB 542 } en|; encoder; pager
          pager A { |; two-tone; pager
          pager A { | }; pocsag; encoder
          pager A { two-tone | }; MotB; MotToneVoice
          pager A { two-tone ge| }; GeX; MotB
          pager A { two-tone Mot2 | }; Mot3; MotC
          pager A { two-tone MotC | }; auto; Mot3
          pager A { two-tone MotB 542 timing | }; NecA; MotB
          pager A { two-tone MotB 542 diagonal | }; second; timing
          pager A { five-tone | }; ZVEI1; MotB
          pager A { long-tone 832.5 | }; Hz; ms
          channel C { frequency 154.43 M| }; MHz; Hz
          stack S { A gap 2 | }; ms; Hz
          pager A { tolerance 2 | }; %; Hz
          pager A { dtmf 1 } channel C {} group G { members | }; A; C
          pager A { dtmf 1 } channel C {} pager B on | {}; C; A
          pager "A 1" { dtmf 1 } stack S { A| }; "A 1"; pager
          pager A { dtmf 1 } encoder E Model15T {} expect E dial 1 alerts |; nobody; timing
          encoder E |; Model32; pager
          encoder E Model15T { | }; auto-page; capacity
          timing Mine { first 1 s second 2 s } pager A { two-tone MotB 542 timing M| }; Mine; NecA
          pager ! { } } pager B { two-tone | }; MotB; pager
          """)
  void offersWhatFits(String text, String offered, String notOffered) {
    assertThat(MarkedText.of(text).labels()).contains(offered).doesNotContain(notOffered);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pager |", "pager ti|", "// pa|", "/* | */", "system \"pa|\""})
  void offersNothingForANewNameOrInsideText(String text) {
    assertThat(MarkedText.of(text).labels()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-tone MotB 54| }",
        "two-tone MotB 54|",
        "two-tone MotB 54|2 }",
        "two-tone MotB 54|\npager C { dtmf 1 }"
      })
  void offersFreeCapcodesWithTheirTones(String address) {
    MarkedText text = MarkedText.of("pager A { two-tone MotB 543 } pager B { " + address);
    assertThat(text.labels()).allMatch(code -> code.startsWith("54")).doesNotContain("543");
    assertThat(text.proposals())
        .extracting(CompletionProposal::label, CompletionProposal::detail)
        .contains(tuple("542", "410.8, 296.5 Hz"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-tone MotB |auto",
        "two-tone Mot1 Mot2 |",
        "five-tone EIA 1|",
        "pocsag |",
        "dtmf |",
        "reach |",
        "golay |123456 function 5"
      })
  void everyCapcodeOfferedChecksClean(String address) {
    MarkedText text =
        MarkedText.of(
            "pager A { two-tone MotB 542 five-tone EIA 12345 pocsag 1000000 } pager B { "
                + address
                + " }");
    CompletionService completion = CompletionService.at(text.parsed(), text.caret(), Map.of());
    TextSpan word = completion.replaced();
    assertThat(completion.proposals())
        .filteredOn(proposal -> proposal.kind() == CompletionProposal.ProposalKind.CAPCODE)
        .isNotEmpty()
        .allSatisfy(
            code -> {
              var whole = new StringBuilder(text.parsed().text());
              whole.replace(word.offset(), word.end(), code.text());
              assertThat(TestSystems.codes(whole.toString())).as(code.text()).isEmpty();
            });
  }

  @Test
  void replacesTheWholeWord() {
    MarkedText text = MarkedText.of("pager A { two-tone Mo|tB 542 }");
    assertThat(text.text(CompletionService.at(text.parsed(), text.caret(), Map.of()).replaced()))
        .isEqualTo("MotB");
  }

  @Test
  void offersTheFilesBesideThisOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("north side.paging"), "");
    Files.writeString(folder.resolve("main.paging"), "");
    assertThat(MarkedText.in(folder.resolve("main.paging"), "import |").labels())
        .containsExactly("\"north side.paging\"");
  }

  @Test
  void everyTemplateIsOfferedAndFollowsTheSyntax() {
    assertThat(MarkedText.of("|").proposals()).containsAll(DeclarationTemplates.all());
    assertThat(DeclarationTemplates.all())
        .allSatisfy(
            template ->
                assertThat(TestSystems.codes(template.plainText()))
                    .as(template.label())
                    .doesNotContain("syntax"));
  }

  @Test
  void aQuoteThatIsNotClosedLeavesTheRestOfItsLine() {
    String before = "pager \"A 1\" { dtmf 1 } stack S { ";
    MarkedText text = MarkedText.of(before + "\"A|, B }");
    assertThat(text.text(CompletionService.at(text.parsed(), text.caret(), Map.of()).replaced()))
        .isEqualTo("\"A");
  }
}
