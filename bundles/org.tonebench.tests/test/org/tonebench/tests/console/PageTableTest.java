package org.tonebench.tests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** A console's page table: derived, rounded, edited and read back. */
class PageTableTest {
  private static final String PAGERS =
      """
      pager Engine "Engine 1" { two-tone 600.9 Hz 788.5 Hz  long-tone 928.1 Hz  number 11 }
      pager Rescue { two-tone 651.9 Hz 1122.5 Hz }
      pager Nurse { pocsag 1234567 function 1 baud 1200 numeric }
      stack Both { Engine, Rescue gap 2 s }
      """;
  private static final String HEADER =
      "Name,Label,Kind,Tone A (Hz),Tone B (Hz),A length (s),Gap (s),B length (s),Code,Stack,Number,Value";

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void theTableHasEveryAddressAndStackOnTheConsolesSteps() {
    assertThat(table(PAGERS + "encoder D Console { tone-step 0.5 Hz  time-step 0.4 s }").lines())
        .startsWith(
            HEADER,
            "Engine,Engine 1,two-tone,601.0,788.5,1.2,0,3.2,,,11,",
            "Engine-2,Engine 1,long-tone,928.0,,8,,,,,,",
            "Rescue,,two-tone,652.0,1122.5,1.2,0,3.2,,,,",
            "Nurse,,pocsag,,,,,,pocsag 1234567 function 1 baud 1200 numeric,,,",
            "Both,,stack,,,,2,,,Engine + Rescue,,",
            "key-up-delay,,setting,,,,,,,,,0.4 s",
            "stack-gap,,setting,,,,,,,,,1.2 s");
  }

  @Test
  void aPageThatRoundingSpoilsIsAnErrorAndIsLeftOut() {
    String text = "pager Low { two-tone 304.7 Hz 800 Hz } encoder D Console { tone-step 10 Hz }";
    assertThat(TestSystems.check(text))
        .filteredOn(TextDiagnostic::isError)
        .singleElement()
        .matches(found -> found.code().equals("console-rounding"))
        .matches(found -> found.message().contains("300.0 Hz"));
    assertThat(table(text)).doesNotContain("Low");
  }

  /** 992 Hz is 1.3 % from 1005 Hz; the 1000 Hz that it is rounded to is within 1 % of both. */
  @Test
  void aStrangerWhomOnlyTheRoundedPageWakesIsFound() {
    String pagers = "pager A { two-tone 992 Hz 1500 Hz } pager B { two-tone 1005 Hz 1500 Hz }";
    assertThat(TestSystems.parse(pagers + "encoder D Console { }").hasErrors()).isFalse();
    assertThat(TestSystems.parse(pagers + "encoder D Console { tone-step 20 Hz }").hasErrors())
        .isTrue();
  }

  @Test
  void aListOfPagesAndAStackLimitNarrowTheTable() {
    String listed = PAGERS + "encoder D Console { pages Both }";
    assertThat(table(listed)).contains("Rescue,", "Both,").doesNotContain("Nurse");
    assertThat(TestSystems.only(listed).message()).contains("Nurse", "'pages' list");
    String limited = PAGERS + "encoder D Console { stack-limit 1 }";
    assertThat(TestSystems.codes(limited)).containsExactly("stack-over-limit");
    assertThat(table(limited)).doesNotContain("Both");
  }

  @Test
  void aKeyUpIsDelayPagesAlertTalkAndId() {
    EncoderEmulator panel =
        configuration(
                PAGERS
                    + "encoder D Console { key-up-delay 1 s  stack-gap 0.5 s  alert beep  talk-time 10 s  station-id \"E\" }")
            .emulator();
    // 1 + 4 + 0.5 + (4 + 2 + 4), then 0.5 + 2 of alert, 0.5 + 10 of talk, and 15 units of 60 ms.
    assertThat(RadioLink.signal(panel.dial("Rescue + Both", "").get(0)).length())
        .isEqualTo(Duration.ofMillis(29_400));
    AirTime time = panel.airTime("Rescue", "");
    assertThat(List.of(time.keyUp(), time.signal(), time.talk()))
        .containsExactly(Duration.ofSeconds(1), Duration.ofSeconds(7), Duration.ofSeconds(10));
    assertThat(panel.airTime("Nurse", "911").talk()).isZero();
  }

  @Test
  void buttonsGoOutInTheOrderPressed() {
    EncoderEmulator panel =
        configuration(PAGERS + "encoder D Console { stack-limit 2 }").emulator();
    assertThat(panel.keypad().get(0)).containsExactly("Engine", "Engine-2", "Rescue");
    List.of("Rescue", "Nurse", "Engine").forEach(panel::press);
    assertThat(panel.press("<page>")).isEmpty();
    assertThat(panel.status()).contains("stack-limit is 2");
    panel.press("Nurse");
    assertThat(panel.press("<page>").get(0).pages())
        .extracting(page -> page.code().tones().get(0).hertz())
        .containsExactly(651.9, 600.9);
    assertThatThrownBy(() -> panel.dial("Engine+Resuce", ""))
        .hasMessageContaining("did you mean Rescue");
    assertThatThrownBy(() -> panel.dial("Engine+", "")).hasMessageContaining("a name is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "651.9,1122.5|600.9,788.5|Engine woke; Rescue slept",
        "1122.5,1,0,3|1122.5,0.25,0,3|Rescue slept",
        "Engine + Rescue|Engine + Nurse|Nurse woke",
        "Rescue,,two|Resq,,two|there is no button called Rescue",
        "1122.5,1,0,3|1122.5,1,0,|row 4: B length is empty",
        "651.9,1122.5|651.9,11x|row 4: Tone B",
        "Engine-2|Engine|row 3: another row is called Engine",
        "long-tone,928.1,,8,,|long-tone,928.1,,8,,3|row 3: a long-tone row has no B length",
        "1234567 function 1|1234567 function 9|row 5: Code",
        "numeric|numeric count 2|write one address",
        "Rescue,,two-tone,651.9,1122.5,1,0,3|Rescue,,,,,,,|row 4: \"Rescue\" has no Tone A",
        "Rescue,,two-tone|Rescue,,dtmf|but its cells are those of a two-tone row",
        ",,,11,|,,,11,,spare|more cells than the header",
        "Name,Label|Name,Name|two columns headed Name",
        "stack-gap,,setting,,,,,,,,,1 s|key-up-delay,,setting,,,,,,,,,1 s|key-up-delay is in the table twice",
        "stack-gap,,setting|stack-pause,,setting|\"stack-pause\" is not",
        "0.5 s|61 s|key-up-delay is 0 s to 60 s"
      })
  void anEditThatHarmsFailsTheProof(String from, String to, String said) throws IOException {
    Path system = write("s.paging", PAGERS + "encoder D Console { }");
    String table = table(Files.readString(system));
    assertThat(table).contains(from);
    write("page-table.csv", table.replace(from, to));
    CommandRun run = CommandRun.of("verify", system, "--against", folder).exits(1);
    assertThat(run.out() + run.err()).contains(said);
  }

  @Test
  void aTableThatASpreadsheetSavedMeansTheSame() throws IOException {
    Path saved =
        write(
            "Kopie.csv",
            """
            \uFEFFLeitstelle 2;;;;;;;;;
            ;;;;;;;;;
            kind;NAME;Stack;tone a;Tone B;A length;Gap;B length;Value;Notiz
            stack;Beide;Löschzug+Wehr;;;;1,5;;;
            Two Tone;Löschzug;;600,9;1.122,5;1,00;0;3000 ms;;geprüft
            ;Wehr;;928,14;;5,5;;;;
            setting;Key-up delay;;;;;;;0,75;
            ;Total;;1529,04;1122,5;6,5;1,5;3;;
            """);
    CommandRun run = CommandRun.of("import", saved).exits(0);
    assertThat(run.out())
        .contains(
            "pager Löschzug { two-tone 600.9 Hz 1122.5 Hz }",
            "timing Ms5500 { first 1 s  gap 0 s  second 3 s  group 5.5 s }",
            "pager Wehr { long-tone 928.1 Hz timing Ms5500 }",
            "stack Beide { Löschzug, Wehr  gap 1.5 s }",
            "key-up-delay 0.75 s")
        .doesNotContain("pager Total");
    assertThat(run.err())
        .contains(
            "\"Notiz\" was not read", "Wehr is not on the console's steps", "row 8 holds totals");
  }

  @Test
  void aWorkbookIsReadAndMustAgreeWithACsvBesideIt() throws IOException {
    Path system = write("s.paging", "pager A { two-tone 600.9 Hz 788.5 Hz } encoder D Console { }");
    try (OutputStream out = Files.newOutputStream(folder.resolve("page-table.xlsx"))) {
      var workbook = new org.dhatim.fastexcel.Workbook(out, "test", null);
      var sheet = workbook.newWorksheet("Table");
      List<String> headings = List.of(HEADER.split(","));
      IntStream.range(0, headings.size()).forEach(at -> sheet.value(0, at, headings.get(at)));
      sheet.value(1, 0, "A");
      double[] numbers = {600.9, 832.5, 1, 0, 3};
      IntStream.range(0, numbers.length).forEach(at -> sheet.value(1, 3 + at, numbers[at]));
      workbook.finish();
    }
    assertThat(CommandRun.of("verify", system, "--against", folder).exits(1).out())
        .contains("A slept");
    write("page-table.csv", table(Files.readString(system)));
    assertThat(CommandRun.of("verify", system, "--against", folder).exits(1).out())
        .contains("differ");
  }

  @Test
  void diffNamesEachChange() throws IOException {
    Path old = write("old.paging", PAGERS + "encoder D Console { }");
    Path now =
        write(
            "new.paging",
            PAGERS.replace("1122.5", "1153.4").replace("Nurse", "Porter")
                + "encoder D Console { talk-time 8 s }");
    assertThat(CommandRun.of("diff", old, now, "-o", folder.resolve("work")).out())
        .contains(
            "talk-time: 8 s (was 0 s)",
            "button Rescue: 651.9 Hz for 1 s, then 1153.4 Hz for 3 s (was 651.9 Hz for 1 s, then 1122.5 Hz for 3 s)",
            "add the button Porter",
            "remove the button Nurse");
    assertThat(folder.resolve("work/D/page-table.csv")).content().contains("1153.4");
  }

  /** Names and labels that a spreadsheet, a stack cell or the language could take for more. */
  @Test
  void anImportedTableGeneratesTheSameTable() throws IOException {
    List<String> names = List.of("A+B", "=SUM(1)", "007", "pager", "a, \"b\"", "#1", "-", "Größe");
    var random = new Random(14);
    var text = new StringBuilder();
    List<PagerCode> codes =
        PagingFormats.all().stream()
            .flatMap(format -> format.samples().stream())
            .map(Page::code)
            .toList();
    for (int at = 0; at < codes.size(); at++) {
      String code = codes.get(at).text();
      text.append("pager P%d { %s }\n".formatted(at, code.replaceFirst(" timing .*", "")));
    }
    for (String name : names) {
      text.append(
          "timing %1$s { first %2$s ms  gap %3$s ms  second 2 s }\npager %4$s %4$s { two-tone %5$s Hz 2000 Hz timing %1$s }\n"
              .formatted(
                  "T" + names.indexOf(name),
                  300 + random.nextInt(900),
                  random.nextInt(300),
                  SourceSyntax.quoted(name),
                  400 + random.nextInt(900)));
    }
    text.append(
        names.stream()
            .map(SourceSyntax::quoted)
            .collect(Collectors.joining(", ", "stack S { ", " number 9 }\n")));
    String table =
        table(
            text
                + "encoder D Console { alert \"siren low 500 Hz\"  station-id \"-KAB/1\"  stack-limit 20 }");
    assertThat(table.lines()).hasSizeGreaterThan(codes.size() + names.size());
    String imported = CommandRun.of("import", write("page-table.csv", table)).exits(0).out();
    assertThat(table(imported)).isEqualTo(table);
  }

  @Test
  void aListBecomesAProvedTableInTwoCommands() throws IOException {
    Path list =
        write("county.csv", "Name,Tone A,Tone B\nStation 1,600.9,788.5\nStation 2,651.9,1122.5\n");
    Path system = folder.resolve("county.paging");
    CommandRun.of("import", list, "--encoder", "Console", "-o", system).exits(0);
    assertThat(CommandRun.of("verify", system).exits(0).out()).contains("2 pages");
    assertThat(table(Files.readString(system))).contains("Station 2,two-tone,651.9,1122.5,1,0,3");
  }

  private static EncoderConfiguration configuration(String text) {
    return TestSystems.resolved(text).encoders().get(0).configuration();
  }

  private static String table(String text) {
    return configuration(text).files().getOrDefault("page-table.csv", "");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
