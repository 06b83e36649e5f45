package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.tests.TestSystems;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pagr A { two-tone MotB 542 }             |  1 | 'pagr' is not known here; did you mean pager?
          pager A { twotone MotB 542 }             | 11 | 'twotone' is not known here; did you mean two-tone?
          pager A { two-tone MotB 542              | 25 | a closing } is missing after '542'
          pager A { long-tone 296.5 }              | 21 | 296.5 needs its unit, Hz, kHz or MHz
          pager A { long-tone 296,5 Hz }           | 24 | write decimals with a point, as in 410.8
          pager A { long-tone 296.5 Hertz }        | 21 | 296.5 needs its unit, Hz, kHz or MHz, not 'Hertz'
          pager A { pocsag }                       | 18 | '}' does not fit here; write the capcode or auto
          pager { two-tone MotB 542 }              |  7 | '{' does not fit here; write a name
          pager nobody { two-tone MotB 542 }       |  7 | nobody is not a name
          pager 4Engine { two-tone MotB 542 }      |  7 | starts with a digit goes in quotes: "4Engine"
          encoder E Model15T { format pocsg }      | 29 | 'pocsg' is not known here; did you mean pocsag?
          system "T" # a remark                    | 12 | a comment starts with //
          system "Open                             |  8 | this text has no closing quote on its line
          stack S { }                              | 11 | write the name of a pager or group
          encoder E Model15X { }                   | 11 | did you mean Model15
          encoder E "L" "Model32" { }              | 15 | did you mean Model32?
          pager A { two-tone fast 123 }            | 20 | a name that is also a keyword goes in quotes
          pager A { pocsag 8 baud 99999999999 }    | 25 | this number is too large
          stack S { A gap 99999999 s }             | 17 | the limit is 24 h
          system "T" /* never closed               | 12 | this comment is never closed
          expect Desk dial 542                     | 18 | something is missing after '542'; write message or alerts
          """)
  void saysWhatIsWrongAndWhere(String text, int column, String message) {
    TextDiagnostic found = TestSystems.only(text);
    assertThat(found.message()).contains(message);
    assertThat(found.code()).isEqualTo("syntax");
    assertThat(found.column()).isEqualTo(column);
  }

  @Test
  void givesEachFaultyDeclarationOneMessage() {
    List<TextDiagnostic> found =
        TestSystems.check(
            """
            pager A {
              two-tone MotB 542
            pager B { two-tone MotB 552 }
            pager C { two-tone MotB 237 tolerence 2 % and more }
            """);
    assertThat(found)
        .extracting(TextDiagnostic::line, TextDiagnostic::message)
        .containsExactly(
            tuple(2, "a closing } is missing after '542'"),
            tuple(4, "'tolerence' is not known here; did you mean tolerance?"));
  }

  @Test
  void aMisspeltKeywordHasAFix() {
    String text = "pagr A { two-tone MotB 542 }";
    assertThat(TestSystems.only(text).fixes().get(0).applyTo(text))
        .isEqualTo("pager A { two-tone MotB 542 }");
  }

  @Test
  void everyKeywordButNobodyIsAName() {
    Set<String> keywords =
        new TreeSet<>(
            GrammarUtil.getAllKeywords(
                PagingLanguage.standalone().service(IGrammarAccess.class).getGrammar()));
    keywords.removeIf(word -> !Character.isLetter(word.charAt(0)) || word.equals("nobody"));
    assertThat(keywords).contains("pager", "two-tone", "Model32", "on", "gap");
    for (String word : keywords) {
      String text =
          """
          channel @ { frequency 154.430 MHz }
          pager @ on @ { two-tone MotB 542 }
          group G on @ { long-tone 296.5 Hz members @ }
          stack S { @, G gap 1 s }
          encoder @ Model15T on @ { pages @, G }
          expect @ dial 42 alerts @
          """
              .replace("@", word);
      assertThat(TestSystems.check(text)).as(word).noneMatch(TextDiagnostic::isError);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineBreakEndsAComment(String lineBreak) {
    TextDiagnostic fault =
        TestSystems.only(
            "// A note\n// Another\npager A { two-tone MotC 012 }".replace("\n", lineBreak));
    assertThat(fault.line()).isEqualTo(3);
    assertThat(fault.message()).startsWith("plan MotC has no 0xx block");
  }

  @Test
  void takesWhatWordProcessorsMakeOfText() {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "system “Zürich”\u00a0pager\t„Nord Ost“ “Crew” {\r\n"
                + "two-tone\u00a0motb 542 timing NECA tolerance 1.5%}");
    assertThat(resolved.system().title()).isEqualTo("Zürich");
    assertThat(resolved.target("Nord Ost").addresses().get(0).text())
        .isEqualTo("two-tone MotB 542 timing NecA");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a \"b\" \\ c",
        "line\nbreak\ttab\u0007",
        "“curly”",
        "nobody",
        "C:\\new",
        "9lives",
        "a.b"
      })
  void anyNameIsWrittenSoThatItReadsBack(String name) {
    assertThat(
            TestSystems.resolved(
                    "pager "
                        + SourceSyntax.name(name)
                        + " { reach 134 } stack S { "
                        + SourceSyntax.name(name)
                        + " }")
                .target("S")
                .pagers())
        .extracting(Pager::getName)
        .containsExactly(name);
  }

  @Test
  void garbledExamplesNeverGetTheParsersWordsOrACrash() throws IOException {
    var random = new Random(2);
    for (Path example : TestSystems.examples()) {
      List<String> words = List.of(Files.readString(example).split("(?<=\\s)"));
      for (int round = 0; round < 150; round++) {
        List<String> garbled = new ArrayList<>(words);
        int at = random.nextInt(garbled.size());
        switch (random.nextInt(5)) {
          case 0 -> garbled.remove(at);
          case 1 -> garbled.add(at, words.get(random.nextInt(words.size())));
          case 2 -> garbled.subList(at, garbled.size()).clear();
          case 3 ->
              garbled.set(
                  at,
                  garbled
                      .get(at)
                      .replaceAll(
                          "\\d+", List.of("0", "999999999", "00", "7").get(random.nextInt(4))));
          default -> garbled.set(at, (char) (random.nextInt(95) + 32) + garbled.get(at));
        }
        String text = String.join("", garbled);
        ParsedSystem parsed = TestSystems.parse(text);
        assertThat(parsed.parses() || parsed.hasErrors()).as(text).isTrue();
        assertThat(parsed.diagnostics())
            .as(text)
            .extracting(TextDiagnostic::message)
            .noneMatch(
                message ->
                    message.matches(
                        "(?s).*(RULE_|EOF|mismatched|viable|extraneous|null|Exception|org\\.|two"
                            + " ways).*"));
        if (parsed.parses()) {
          DiallingDirectory.of(parsed.resolved())
              .forEach(entry -> assertThat(entry.target().name()).isNotNull());
        }
      }
    }
  }
}
