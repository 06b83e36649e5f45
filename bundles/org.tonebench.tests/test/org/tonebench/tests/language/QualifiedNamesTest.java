package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class QualifiedNamesTest {
  private static final String BOTH =
      "import \"pine.paging\" as Pine\nimport \"oak.paging\" as Oak\n";
  private static final String COUNTY =
      """
      channel Fire { frequency %s MHz }
      timing Own { first 1 s  second 3 s }
      pager-type Voice { addresses 4 }
      pager Station11 Voice { two-tone MotB 542 timing Own }
      pager "Rescue 1" { two-tone MotB %s }
      encoder Desk Model15T { pages "Rescue 1" }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeCounties() throws IOException {
    Files.writeString(folder.resolve("pine.paging"), COUNTY.formatted("154.430", "237"));
    Files.writeString(folder.resolve("oak.paging"), COUNTY.formatted("155.100", "238"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".paging"), text);
  }

  private ParsedSystem parse(String text) {
    return PagingLanguage.standalone().parse(text, folder.resolve("main.paging"));
  }

  private static List<String> messages(ParsedSystem parsed) {
    return parsed.diagnostics().stream().map(TextDiagnostic::message).toList();
  }

  private static List<String> names(ParsedSystem parsed) {
    return parsed.resolved().targets().stream().map(PagingTarget::name).toList();
  }

  @Test
  void twoCountiesUseTheSameNamesForEverything() {
    ParsedSystem parsed =
        parse(
            BOTH
                + """
                pager Station11 Oak.Voice on Oak.Fire { two-tone MotB 561 timing oak.own }
                stack Both { Pine.Station11, Pine."Rescue 1" }
                stack Again { "Pine.Rescue 1", "Pine.Station11" }
                """);
    assertThat(parsed.hasErrors()).as(messages(parsed).toString()).isFalse();
    assertThat(names(parsed))
        .containsExactly(
            "Pine.Station11",
            "Pine.Rescue 1",
            "Oak.Station11",
            "Oak.Rescue 1",
            "Station11",
            "Both",
            "Again");
    assertThat(parsed.resolved().target("Oak.Station11").channel().orElseThrow().getName())
        .isEqualTo("Oak.Fire");
    assertThat(parsed.resolved().target("Station11").calls().get(0).text())
        .isEqualTo("two-tone MotB 561 timing Oak.Own");
  }

  @Test
  void aFindingBetweenCountiesNamesBothAndCanBeAccepted() throws IOException {
    write("oak", COUNTY.formatted("154.430", "238"));
    assertThat(parse(BOTH).diagnostics())
        .filteredOn(TextDiagnostic::isError)
        .singleElement()
        .satisfies(
            found -> assertThat(found.subjects()).contains("Pine.Station11", "Oak.Station11"));
    assertThat(
            parse(BOTH + "accept same-tones Pine.Station11, Oak.Station11 because \"aid\"")
                .hasErrors())
        .isFalse();
  }

  @Test
  void anUnqualifiedNameIsNotSeen() {
    assertThat(messages(parse("import \"pine.paging\" as Pine stack S { Station11 }")))
        .anySatisfy(
            message ->
                assertThat(message).contains("called Station11; did you mean Pine.Station11?"));
  }

  @Test
  void aCountyKeepsItsOwnDefaultsForWhatItImports() throws IOException {
    write("people", "pager Ann { two-tone MotB 542 }");
    write("radio", "channel Fire { frequency 154.430 MHz }");
    write("pine", "import \"people.paging\" import \"radio.paging\" tolerance 2 %");
    write("ours", "channel Ours { frequency 151.1 MHz }");
    for (String channel :
        List.of("import \"ours.paging\"", "channel Ours { frequency 151.1 MHz }")) {
      ParsedSystem parsed =
          parse(channel + " import \"pine.paging\" as Pine pager Ann { two-tone MotB 542 }");
      assertThat(messages(parsed)).isEmpty();
      assertThat(parsed.resolved().monitoredAddresses())
          .extracting(
              held ->
                  held.pager().getName()
                      + " "
                      + held.channel().orElseThrow().getName()
                      + " "
                      + held.limits().tolerance())
          .containsExactly("Pine.Ann Pine.Fire 2 %", "Ann Ours 1 %");
    }
  }

  @Test
  void aliasesNestAndASharedFileIsThereOnce() throws IOException {
    write("shared", "pager Medic { dtmf 4711 }");
    write("pine", "import \"shared.paging\" pager A { dtmf 1234 }");
    write("oak", "import \"shared.paging\" as Aid stack S { Aid.Medic }");
    write("state", BOTH + "stack T { Oak.Aid.Medic, Pine.A }");
    ParsedSystem parsed = parse("import \"state.paging\" as State");
    assertThat(messages(parsed)).isEmpty();
    assertThat(names(parsed))
        .containsExactly("State.Pine.Medic", "State.Pine.A", "State.Oak.S", "State.T");
  }

  @Test
  void refusesClashesCirclesAndAliasesOfSeveralWords() throws IOException {
    assertThat(messages(parse("import \"pine.paging\" as C import \"oak.paging\" as C")))
        .anySatisfy(message -> assertThat(message).contains("already a pager called C.Station11"));
    assertThat(
            messages(parse("import \"pine.paging\" as Pine pager \"Pine.Station11\" { dtmf 1 }")))
        .anySatisfy(
            message -> assertThat(message).contains("already a pager called Pine.Station11"));
    assertThat(messages(parse("import \"pine.paging\" as \"Pine County\"")))
        .anySatisfy(message -> assertThat(message).contains("one word"));
    write("pine", "import \"main.paging\" as Main");
    assertThat(messages(PagingLanguage.standalone().read(write("main", BOTH))))
        .anySatisfy(message -> assertThat(message).contains("import cycle"));
  }

  @Test
  void oldFilesKeepTheirMeaning() throws IOException {
    write("part", "timing as { first 1 s second 3 s }");
    ParsedSystem parsed =
        parse(
            """
            import "part.paging"
            pager as { two-tone MotB 542 timing as }
            pager "St. Mary" { two-tone MotB 237 }
            pager "a.b" { two-tone MotB 561 }
            stack S { as, "St. Mary", "a.b" gap.5 s }
            """);
    assertThat(messages(parsed)).isEmpty();
    assertThat(names(parsed)).containsExactly("as", "St. Mary", "a.b", "S");
  }

  @Test
  void anEditOfAnImportedFileUsesThatFilesNames() {
    ParsedSystem parsed = parse(BOTH);
    PagingSystem pine = parsed.root().getImports().get(0).getImported();
    var fix =
        new SuggestedFix(
            "",
            List.of(
                new TextEdit.Append(
                    "group Pine.All \"Pine. All\" { two-tone 410.8 Hz 600.9 Hz timing Pine.Own members Pine.Station11, \"Pine.Rescue 1\" }")));
    assertThat(TextPlaces.fix(fix, pine).orElseThrow().changes().get(0).text().strip())
        .isEqualTo(
            "group All \"Pine. All\" { two-tone 410.8 Hz 600.9 Hz timing Own members Station11, \"Rescue 1\" }");
    assertThat(
            TextPlaces.fix(
                new SuggestedFix("", List.of(new TextEdit.Append("stack S { Oak.Station11 }"))),
                pine))
        .isEmpty();
  }

  @Test
  void commandsTakeAndGiveQualifiedNames() throws IOException {
    Path main = write("main", BOTH + "stack S {Pine.Station11,Pine.\"Rescue 1\"}\n");
    assertThat(
            CommandRun.of("page", main, "Oak.Station11", "--json")
                .exits(0)
                .json()
                .get("alerted")
                .toString())
        .isEqualTo("[\"Oak.Station11\"]");
    CommandRun.of("generate", main, "-o", folder.resolve("out")).exits(0);
    assertThat(folder.resolve("out/Pine.Desk/switches.txt")).exists();
    assertThat(folder.resolve("out/Oak.Desk/switches.txt")).exists();
    CommandRun.of("verify", main, "--against", folder.resolve("out")).exits(0);
    assertThat(CommandRun.of("format", main).exits(0).out())
        .startsWith(BOTH)
        .contains("stack S { Pine.Station11, Pine.\"Rescue 1\" }");
  }

  @Test
  void consoleKeysAreQualifiedNamesAlsoInACountysOwnExpectations() throws IOException {
    String county =
        "channel Fire { frequency %s MHz } pager A { dtmf 12 } pager \"A+B\" { dtmf 34 } encoder Desk Console { }"
            + " expect Desk dial \"A+B+A\" alerts A, \"A+B\"";
    write("pine", county.formatted("154.43"));
    write("oak", county.formatted("155.1"));
    CommandRun.of("verify", write("main", BOTH + "expect Oak.Desk dial \"Oak.A\" alerts Oak.A"))
        .exits(0);
    CommandRun.of("verify", write("main", BOTH + "expect Oak.Desk dial \"A\" alerts Oak.A"))
        .exits(1);
  }

  static List<Path> examples() throws IOException {
    return TestSystems.examples();
  }

  /** The example alone says what must come out, apart from the names. */
  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsTheSameSystemUnderAnAliasAndThroughXmi(Path example) throws IOException {
    Path main = write("main", "import \"" + example.toString().replace('\\', '/') + "\" as Qq");
    JsonObject alone = CommandRun.of("list", example, "--json").json();
    JsonObject qualified = CommandRun.of("list", main, "--json").json();
    assertThat(qualified.toString()).contains("Qq.");
    assertThat(qualified.toString().replace("Qq.", "")).isEqualTo(alone.toString());
    assertThat(messages(PagingLanguage.standalone().read(main)))
        .map(message -> message.replace("Qq.", ""))
        .isEqualTo(messages(PagingLanguage.standalone().read(example)));
    assertThat(CommandRun.of("verify", main, "--json").exits(0).json().get("pages"))
        .isEqualTo(CommandRun.of("verify", example, "--json").json().get("pages"));
    CommandRun.of("export", main, "-o", folder.resolve("all.xmi")).exits(0);
    CommandRun.of("import", folder.resolve("all.xmi"), "-o", folder.resolve("back.paging"))
        .exits(0);
    assertThat(CommandRun.of("list", folder.resolve("back.paging"), "--json").json().get("pagers"))
        .isEqualTo(qualified.get("pagers"));
  }
}
