package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.ReferenceFinder;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;

class RenameTest {
  @TempDir Path folder;

  private static List<String> texts(List<RenameService.FileChange> changes) {
    return changes.stream().map(change -> change.fix().applyTo(change.text())).toList();
  }

  @Test
  void changesEachUseAndNoOtherText() {
    assertThat(
            texts(
                MarkedText.of(
                        "channel A {} pager A \"A\" on A { dtmf 1 } // A\n"
                            + "stack S { \"A\", |A } accept x S because \"A\"")
                    .rename("Crew 1")))
        .containsExactly(
            "channel A {} pager \"Crew 1\" \"A\" on A { dtmf 1 } // A\n"
                + "stack S { \"Crew 1\", \"Crew 1\" } accept x S because \"A\"");
  }

  @Test
  void findsAChartInAnyLetterCaseAndQuotesAKeyword() {
    assertThat(
            texts(
                MarkedText.of(
                        "timing |Mine { first 1 s second 2 s } pager A { two-tone MotB 542 timing"
                            + " MINE }")
                    .rename("fast")))
        .containsExactly(
            "timing \"fast\" { first 1 s second 2 s } pager A { two-tone MotB 542 timing \"fast\""
                + " }");
  }

  @Test
  void reachesTheFilesThatImportThisOneAndNoStranger() throws IOException {
    Path part = Files.createDirectory(folder.resolve("parts")).resolve("north side.paging");
    Files.writeString(part, "");
    Files.writeString(
        folder.resolve("main.paging"),
        "import \"parts/north side.paging\" stack S { A }",
        StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("other.paging"), "/* no import */ pager A { dtmf 1 } stack S { A }");
    String text = "pager A { dtmf 1 }";
    ParsedSystem parsed = TextAnalyser.analyse(text, part, Map.of());
    assertThat(
            texts(
                RenameService.to(
                    "B",
                    new ReferenceFinder(
                        parsed, RenameService.target(parsed, 6), Map.of(part, text), List.of()))))
        .containsExactly("import \"parts/north side.paging\" stack S { B }", "pager B { dtmf 1 }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pager |A { dtmf 1 } stack S { A }; S; is taken
          timing |T { first 1 s second 2 s }; neca; is taken
          pager |A { dtmf 1 }; ""; cannot be empty
          pager |A { dtmf 1 } stack {; B; syntax errors
          pager A { two-tone |MotB 542 }; B; the catalog's
          pa|ger A { dtmf 1 }; B; Put the caret on
          """)
  void refusesWithTheReason(String text, String name, String reason) {
    assertThatThrownBy(() -> MarkedText.of(text).rename(name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
    pager |A { dtmf 1 }      ; A+AB+A-2     ; Crew 1 ; Crew 1+AB+Crew 1-2
    pager |A { dtmf 1 }      ; AB + A<page> ; Z      ; AB + Z<page>
    pager |A { dtmf 1 }      ; A+B+A++      ; Z      ; A+B+Z++
    pager |A { dtmf 1 }      ; A-3+Nobody+A ; a"b    ; A-3+Nobody+a\\"b
    pager |"X+Y" { dtmf 1 }  ; AB+X+Y       ; Z      ; AB+Z
    stack |S { AB }          ; S            ; Z      ; Z
    """)
  void changesTheNamesThatAConsoleDials(String declared, String keys, String name, String renamed) {
    String others =
        " pager AB { dtmf 2 } pager \"A+B\" { dtmf 3 } pager A-3 { dtmf 4 }"
            + " encoder Desk Console {} encoder Phone Model32 {} expect Phone dial \"A\" alerts nobody";
    assertThat(
            texts(
                MarkedText.of(
                        declared
                            + others
                            + " expect Desk dial \""
                            + keys
                            + "\" message \"A\" alerts nobody")
                    .rename(name)))
        .singleElement()
        .asString()
        .endsWith(others + " expect Desk dial \"" + renamed + "\" message \"A\" alerts nobody");
  }

  @Test
  void startsFromADialledNameOrItsImport() throws IOException {
    Files.writeString(folder.resolve("pine.paging"), "pager A { dtmf 1 }");
    String text =
        "import \"pine.paging\" as Pine encoder Desk Console {} pager A { dtmf 2 } expect Desk dial \"A+Pine.A\" alerts nobody";
    Path main = folder.resolve("main.paging");
    assertThat(texts(MarkedText.in(main, text.replace("Pine.A", "Pine.A|")).rename("B")))
        .containsExactly(text.replace("Pine.A", "Pine.B"), "pager B { dtmf 1 }");
    assertThat(texts(MarkedText.in(main, text.replace("Pine.A", "Pi|ne.A")).rename("Oak")))
        .containsExactly(text.replace("Pine", "Oak"));
  }
}
