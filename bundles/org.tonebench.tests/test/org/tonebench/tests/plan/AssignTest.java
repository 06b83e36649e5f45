package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.CodeRequests;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.load.TextRewriter;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The codes that {@code assign} chooses. */
class AssignTest {
  @TempDir Path folder = Path.of("");

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private ParsedSystem assigned(Path system, int count, String like) {
    Path out = folder.resolve("out.paging");
    CommandRun.of("assign", system, "--count", count, "--like", like, "-o", out).exits(0);
    return PagingLanguage.standalone().read(out);
  }

  private ParsedSystem assigned(String text, int count, String like) throws IOException {
    return assigned(save("in.paging", text), count, like);
  }

  private static List<PagedAddress> added(ParsedSystem parsed) {
    return parsed.resolved().targets().stream()
        .filter(target -> target.name().startsWith("Pager"))
        .map(target -> target.addresses().get(0))
        .toList();
  }

  /** But for those on reach: an encoder need not be set to the format that is asked for. */
  private static List<String> messages(ParsedSystem parsed) {
    return parsed.diagnostics().stream()
        .filter(found -> !found.code().equals("unreachable"))
        .map(TextDiagnostic::message)
        .toList();
  }

  private static List<String> texts(ParsedSystem parsed) {
    return added(parsed).stream().map(PagedAddress::text).toList();
  }

  @Test
  void threeHundredCodesInTheCountyCheckCleanAndAreProved() throws IOException {
    ParsedSystem county = assigned(TestSystems.example("county"), 300, "two-tone MotB 542");
    assertThat(county.diagnostics()).isEmpty();
    assertThat(county.text()).startsWith(Files.readString(TestSystems.example("county")));
    ResolvedSystem resolved = county.resolved();
    assertThat(added(county))
        .hasSize(300)
        .allSatisfy(
            address -> {
              assertThat(address.code().tones()).hasSize(2);
              assertThat(resolved.encoders().get(0).keysFor(address)).isPresent();
            });
    assertThat(
            CommandRun.of("verify", county.path(), "--json")
                .exits(0)
                .json()
                .get("pages")
                .getAsInt())
        .isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-tone General 546",
        "two-tone GeX auto timing NecA",
        "two-tone Mot2 Mot2 37 diagonal first",
        "two-tone 1153.4 Hz 1285.8 Hz",
        "long-tone 832.5 Hz",
        "long-tone General 07",
        "reach 134 slow",
        "five-tone ZVEI 12345",
        "five-tone EIA 12393 preamble 1",
        "dtmf \"123#\"",
        "pulse 2805 Hz 4721",
        "pocsag 1234567 function 2 baud 1200 alpha",
        "golay 123456 function 5",
        "hsc 00059-2-3",
        "nec 123456",
        "metro 123456"
      })
  void everyFormatGetsCodesThatCheckCleanInAMixedSystem(String like) throws IOException {
    String text =
        """
        pager A { two-tone General 546 }
        pager B { two-tone General 547 }
        pager C { dtmf "24"  pulse 2805 Hz 72  pocsag 1234568 }
        pager D { five-tone ZVEI 12340  long-tone 634.5 Hz timing NecD }
        group G { five-tone ZVEI 1234A members D }
        stack S { A, B gap 0 s }
        """;
    ParsedSystem parsed = assigned(text, 8, like);
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed))
        .hasSize(8)
        .doesNotHaveDuplicates()
        .allMatch(address -> address.startsWith(like.split(" ")[0]));
  }

  @Test
  void aFullPlanSaysHowManyFitAndThatManyDo() throws IOException {
    // Two groups make 100 codes. One is taken, and the stack's joint makes another.
    Path system =
        save(
            "in.paging",
            "pager A { two-tone Mot1 Mot6 00 }\npager B { two-tone Mot6 Mot1 11 }\npager C { two-tone Mot6 Mot1 22 }\nstack S { B, C }\n");
    Path out = folder.resolve("out.paging");
    CommandRun full =
        CommandRun.of(
                "assign",
                system,
                "--count",
                100,
                "--like",
                "two-tone Mot1 Mot6 00",
                "-o",
                out,
                "--json")
            .exits(1);
    assertThat(full.err()).contains("only 98 of 100 pagers fit");
    assertThat(full.json().get("fit").getAsInt()).isEqualTo(98);
    assertThat(out).doesNotExist();
    ParsedSystem parsed = assigned(system, 98, "two-tone Mot1 Mot6 00");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed)).doesNotContain("two-tone Mot1 Mot6 12");
  }

  @Test
  void aLongToneIsGivenOnlyWhereOneIsAskedFor() throws IOException {
    Path empty = save("in.paging", "");
    assertThat(
            CommandRun.of("assign", empty, "--count", 100, "--like", "two-tone Mot2 Mot2 77")
                .exits(1)
                .err())
        .contains("only 90 of 100");
    assertThat(added(assigned(empty, 3, "long-tone MotB 27")))
        .allMatch(address -> address.code() instanceof LongToneCode);
  }

  @Test
  void theFirstCodeIsTheFarthestFromThoseInUse() throws IOException {
    // Both tones of Mot 1 rise with the digit, and 00 and 09 hold the two corners on one side.
    ParsedSystem parsed =
        assigned(
            "pager A { two-tone Mot1 Mot6 00 }\npager B { two-tone Mot1 Mot6 09 }\n",
            1,
            "two-tone Mot1 Mot6 00");
    assertThat(added(parsed).get(0).code().tones().get(0).hertz()).isEqualTo(539.0);
  }

  @Test
  void ricsAreSpreadOverTheFrames() throws IOException {
    String text =
        IntStream.range(0, 4)
            .mapToObj(
                at -> "pager R" + at + " { pocsag " + (1_234_560 + 8 * at) + " function 1 }\n")
            .collect(Collectors.joining());
    ResolvedSystem resolved = assigned(text, 28, "pocsag 1234560 function 1").resolved();
    Map<Integer, Long> frames =
        resolved.monitoredAddresses().stream()
            .collect(
                Collectors.groupingBy(
                    monitored -> Integer.parseInt(monitored.code().digits()) % 8,
                    Collectors.counting()));
    assertThat(frames.values()).hasSize(8).containsOnly(4L);
  }

  @Test
  void ricsThatImitateTheIdleWordAreSkipped() throws IOException {
    ParsedSystem parsed = assigned("", 24, "pocsag 2007656");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed)).noneMatch(text -> text.matches("pocsag 20076(6[4-9]|7[01]).*"));
  }

  @Test
  void aNeighboursCodesAndItsToleranceAreRespected() throws IOException {
    // At 1.5 times 3 %, 1122.5 Hz is alerted by 1153.4 Hz too, which is 2.75 % away.
    save(
        "neighbour.paging",
        "channel Theirs { frequency 154.430 MHz }\npager Far { two-tone Mot1 Mot6 00 tolerance 3 % }\n");
    Path system =
        save("in.paging", "import \"neighbour.paging\"\nchannel Ours { frequency 154.430 MHz }\n");
    ParsedSystem parsed = assigned(system, 98, "two-tone Mot1 Mot6 00");
    assertThat(texts(parsed)).doesNotContain("two-tone Mot1 Mot6 00", "two-tone Mot1 Mot6 01");
    assertThat(parsed.diagnostics())
        .extracting(TextDiagnostic::code)
        .containsExactly("shared-frequency");
  }

  @ParameterizedTest
  @CsvSource({"vocoder p25, ''", "'', vocoder p25"})
  void aVocoderOnEitherChannelIsRespected(String ours, String theirs) throws IOException {
    save(
        "neighbour.paging",
        "channel Theirs { frequency 154.430 MHz "
            + theirs
            + " }\npager Far { two-tone 553.9 Hz 1122.5 Hz }\n");
    Path system =
        save(
            "in.paging",
            "import \"neighbour.paging\"\nchannel Ours { frequency 154.430 MHz " + ours + " }\n");
    int fit =
        CommandRun.of("assign", system, "--count", 100, "--like", "two-tone Mot2 Mot6 00", "--json")
            .exits(1)
            .json()
            .get("fit")
            .getAsInt();
    ParsedSystem parsed = assigned(system, fit, "two-tone Mot2 Mot6 00");
    assertThat(texts(parsed)).hasSizeGreaterThan(50).doesNotContain("two-tone Mot2 Mot6 00");
    assertThat(parsed.diagnostics())
        .extracting(TextDiagnostic::code)
        .containsExactly("shared-frequency");
  }

  @Test
  void aCodeThatMustAlertNobodyIsLeftFree() {
    Path county = TestSystems.example("county");
    int fit =
        CommandRun.of("assign", county, "--count", 1000, "--like", "two-tone MotB 542", "--json")
            .exits(1)
            .json()
            .get("fit")
            .getAsInt();
    ParsedSystem parsed = assigned(county, fit, "two-tone MotB 542");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed)).contains("two-tone MotB 124").doesNotContain("two-tone MotB 123");
  }

  @Test
  void codesThatTheEncoderReachesComeFirstAndTheRestAreNamed() throws IOException {
    Path system = save("in.paging", "encoder Desk Model15T { format two-tone Mot1 Mot2 }\n");
    CommandRun run =
        CommandRun.of("assign", system, "--count", 101, "--like", "two-tone General 000").exits(0);
    assertThat(run.out().lines().filter(line -> line.contains("two-tone General 3"))).hasSize(100);
    assertThat(run.out()).contains("No encoder can reach Pager101");
  }

  @Test
  void newPagersTakeTheTimingOfAnEncoderThatIsTooQuickForTheDefault() throws IOException {
    ParsedSystem parsed =
        assigned(
            "encoder Desk Model15T { format two-tone MotB  timing NecD }\n", 5, "two-tone MotB");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed)).hasSize(5).allMatch(text -> text.endsWith("timing NecD"));
  }

  @Test
  void theTimingSuitsEveryEncoder() throws IOException {
    String text =
        """
        encoder Slow Model15T { format two-tone MotB }
        encoder Quick Model15T { format two-tone MotB  timing NecD }
        """;
    assertThat(assigned(text, 5, "two-tone MotB").diagnostics()).isEmpty();
  }

  @Test
  void codesThatEveryEncoderReachesComeBeforeThoseThatOneDoes() {
    ParsedSystem parsed = assigned(TestSystems.example("derived"), 50, "Crane");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(added(parsed))
        .hasSize(50)
        .allMatch(
            address ->
                parsed.resolved().encoders().stream()
                    .allMatch(unit -> unit.keysFor(address).isPresent()));
  }

  @Test
  void numbersGoToTheTerminalsBlockWhereverItLies() {
    ParsedSystem parsed =
        assigned(TestSystems.example("dial-in"), 99, "pocsag 1200000 function 1 numeric");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(texts(parsed)).hasSize(99).allMatch(text -> text.startsWith("pocsag 12345"));
  }

  @Test
  void radiosOfANamedMakeAreRespected() {
    ParsedSystem parsed = assigned(TestSystems.example("radios"), 300, "two-tone GeX");
    assertThat(parsed.diagnostics())
        .extracting(TextDiagnostic::message)
        .isEqualTo(
            PagingLanguage.standalone().read(TestSystems.example("radios")).diagnostics().stream()
                .map(TextDiagnostic::message)
                .toList());
  }

  @Test
  void aGroupsCodeSuitsItsLaxestMember() {
    String text =
        """
        pager A { two-tone 1010 Hz 500 Hz }
        pager Lax { dtmf "123"  tolerance 4 % }
        group G { two-tone 1000 Hz 500 Hz members Lax }
        """;
    assertThat(TestSystems.check(TestSystems.only(text).fixes().get(0).applyTo(text))).isEmpty();
  }

  @Test
  void eachAutoGetsACodeOfItsOwnFromItsFix() {
    String text =
        """
        pager A { two-tone General 546 }
        pager B { two-tone General auto } // new
        pager C { two-tone General auto timing NecB }
        pager D { pocsag auto function 1  dtmf auto  five-tone ZVEI auto }
        group G { long-tone General auto members A, B }
        stack S { A, B, C gap 0 s }
        """;
    List<TextDiagnostic> found = TestSystems.check(text);
    assertThat(found).extracting(TextDiagnostic::code).hasSize(6).containsOnly("auto-code");
    String all =
        new TextFix(
                "", found.stream().flatMap(one -> one.fixes().get(0).changes().stream()).toList())
            .applyTo(text);
    assertThat(TestSystems.check(all)).isEmpty();
    assertThat(all).matches(Pattern.quote(text).replace("auto", "\\E\"?\\w+\"?\\Q"));
  }

  /** What a random system has wrong stays as it is, and no finding names a new pager. */
  @Test
  void tonesThatAreChosenFreelyLieWellApart() throws IOException {
    assertThat(added(assigned("channel Fire { frequency 154.430 MHz }\n", 20, "two-tone auto")))
        .hasSize(20)
        .allSatisfy(
            address -> {
              double ratio =
                  address.code().tones().get(0).hertz() / address.code().tones().get(1).hertz();
              assertThat(Math.max(ratio, 1 / ratio)).isGreaterThanOrEqualTo(1.1);
            });
  }

  @Test
  void noRandomSystemGainsAFinding() {
    int given = 0;
    for (int seed = 0; seed < 42; seed++) {
      ParsedSystem parsed = TestSystems.parse(RandomSystems.of(seed));
      var assignment = new CodeAssignment(parsed.resolved());
      given += assignment.addPagers(CodeRequests.of(parsed, "P0", Optional.empty()), 40, "Pager");
      String text = TextRewriter.of(parsed, assignment.edits(), parsed.path());
      assertThat(messages(TestSystems.parse(text))).as("seed " + seed).isEqualTo(messages(parsed));
    }
    assertThat(given).isGreaterThan(1000);
  }
}
