package org.tonebench.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.run.SystemDesign;
import org.tonebench.runtime.roster.StoredRoster;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What an encoder adds to its pages is checked, proved and tested on site. */
class WholeKeyUpTest {
  /** Engine ends on Medic's first tone, and Ladder begins on its second. */
  private static final String STATIONS =
      """
      pager Engine { two-tone General 546 }
      pager Ladder { two-tone General 547 }
      pager Medic  { two-tone General 564 }
      """;

  private static final String TWO_SITES =
      """
      channel North { frequency 154.430 MHz guard 100.0 Hz }
      channel South { frequency 154.430 MHz guard 131.8 Hz }
      pager Engine on North { two-tone MotB 237 }
      pager Ladder on South { two-tone MotB 542 }
      stack Box { Engine, Ladder }
      """;

  @TempDir Path folder = Path.of("");

  @Test
  void aFixedStackThatWakesAThirdStationFailsCheckAndVerify() throws IOException {
    String text = STATIONS + desk("fixed-stack 9 { Engine, Ladder } stack-gap 0 s");
    assertThat(error(text).message()).startsWith("fixed stack 9 of Desk also alerts Medic");
    assertThat(CommandRun.of("check", file(text)).out())
        .contains("Send in the order Ladder, Engine");
    assertThat(CommandRun.of("verify", file(text)).exits(1).out())
        .containsPattern("dial 9 .*Medic woke");
    CommandRun.of("verify", file(text.replace("Engine, Ladder", "Ladder, Engine"))).exits(0);
  }

  @Test
  void theAcceptanceTestHasARowForAFixedStack() throws IOException {
    Path site = generated(STATIONS + desk("fixed-stack 9 { Engine, Ladder }"));
    String sheet =
        Files.readString(site.resolve("installation.html")).replaceAll("(<[^>]*>|\\s)+", " ");
    assertThat(sheet).contains("9 fixed stack 9: Engine, Ladder Engine and Ladder");
  }

  @Test
  void aFixedStackThatWasEditedOnTheOrderFails() throws IOException {
    String text = STATIONS + desk("fixed-stack 9 { Engine, Ladder }");
    Path site = generated(text);
    editOrder(site, "1547", "1564");
    assertThat(CommandRun.of("verify", file(text), "--against", site).exits(1).out())
        .containsPattern("dial 9 .*Medic woke; Ladder slept");
  }

  @Test
  void aFixedStackThatOnlyTheInstalledUnitHasIsDialledToo() throws IOException {
    String text = STATIONS + desk("fixed-stack 9 { Ladder, Engine } stack-gap 0 s");
    Path site = generated(text);
    editOrder(site, "fixed-stack:", "fixed-stack: leading-digit=8, dial=1546 + 1547\nfixed-stack:");
    assertThat(CommandRun.of("verify", file(text), "--against", site).exits(1).out())
        .containsPattern("dial 8 .*Medic woke");
  }

  @Test
  void theBeepAfterAPageCanBeAStrangersSecondTone() {
    String text =
        """
        pager A { two-tone MotB 312 timing MotTone }
        pager V { two-tone MotB 327 timing MotTone }
        encoder D Model15T { pages A, V alert beep }
        """;
    assertThat(error(text).message())
        .startsWith("when D pages A, the 1000.0 Hz of its beep alert also alerts V");
    assertThat(TestSystems.codes(text.replace(" alert beep", ""))).isEmpty();
  }

  @Test
  void soCanTheStationId() {
    String text =
        """
        timing Brief { first 0.4 s gap 0 s second 0.2 s group 3 s }
        pager A { two-tone 600 Hz 700 Hz }
        pager V { two-tone 700 Hz 1200 Hz timing Brief gap-slack 1 s }
        encoder D Console { station-id "T" stack-gap 2 s }
        """;
    assertThat(error(text).message()).contains("the 1200.0 Hz of its station ID also alerts V");
  }

  @Test
  void aStackIsJudgedAtItsEncodersGap() {
    String text = STATIONS + "stack S { Engine, Ladder }\n" + desk("stack-gap 0 s");
    assertThat(error(text).message())
        .startsWith("stack S, as Desk sends it, also alerts Medic")
        .contains("with no gap");
  }

  @Test
  void pairsThatCanBeStackedOnTheSpotAreAWarning() {
    TextDiagnostic found = TestSystems.only(STATIONS + "encoder D Console { stack-gap 0.2 s }");
    assertThat(found.isError()).isFalse();
    assertThat(found.message()).contains("Engine followed by Ladder would also alert Medic");
    assertThat(TestSystems.codes(STATIONS + "encoder D Console { stack-gap 1 s }")).isEmpty();
    assertThat(TestSystems.codes(STATIONS + "encoder D Console { stack-gap 0 s stack-limit 1 }"))
        .isEmpty();
  }

  @Test
  void thePairsOfAFullPlanAreOneShortFinding() {
    String pagers =
        IntStream.range(500, 600)
            .filter(code -> code % 10 != code / 10 % 10)
            .mapToObj(code -> "pager P" + code + " { two-tone General " + code + " }\n")
            .collect(Collectors.joining());
    TextDiagnostic found = TestSystems.only(pagers + desk("stack-gap 0 s"));
    assertThat(found.subjects()).hasSize(1 + 90);
    assertThat(found.message()).contains("87 more codes").hasSizeLessThan(600);
  }

  @Test
  void aSubstituteIsDialled() throws IOException {
    String text =
        """
        pager A { two-tone MotB 237 }
        encoder Phone Model32 { block 2 two-tone MotB  code 999 substitute 237 }
        """;
    assertThat(CommandRun.of("verify", file(text)).exits(0).out()).contains("2 pages on 1 encoder");
  }

  @Test
  void aRadioWithCloseTonesAlerts() throws IOException {
    Path file =
        file(
            """
            channel C { frequency 462.85 MHz }
            pager F EricssonPcs { table 1 motorola { capcode 134 } slot 1 C table 1 }
            encoder Desk Model15T { pages F }
            """);
    CommandRun.of("verify", file).exits(0);
    CommandRun.of("assign", file, "--like", "F").exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gap-slack 0 s", "tone-share 100 %", "gap-slack 0 s tone-share 100 %"})
  void pagersAtTheEndsOfTheirLimitsAlertAsCheckSays(String limits) throws IOException {
    for (String address :
        List.of(
            "two-tone MotB 542 timing NecA",
            "two-tone MotB 312",
            "long-tone 400 Hz",
            "five-tone ZVEI1 12345")) {
      String text = limits + "\npager C { " + address + " }";
      assertThat(TestSystems.codes(text)).isEmpty();
      assertThat(CommandRun.of("page", file(text), "C").out()).as(text).contains("Alerted: C");
    }
  }

  @Test
  void tonesTooShortToTellApartAreAnError() throws IOException {
    String text =
        """
        timing Q { first 50 ms gap 0 s second 50 ms group 50 ms }
        pager A { two-tone 288.5 Hz 296.5 Hz timing Q }
        pager B { two-tone 1000 Hz 1500 Hz timing Q }
        pager C { long-tone 400 Hz timing Q }
        """;
    assertThat(TestSystems.only(text).message())
        .contains("paging A does not alert it", "too short");
    assertThat(CommandRun.of("page", file(text), "A").out()).contains("Alerted: nobody");
    assertThat(CommandRun.of("page", file(text), "B").out()).contains("Alerted: B");
    assertThat(CommandRun.of("page", file(text), "C").out()).contains("Alerted: C");
  }

  @Test
  void aToneAtAGuardsPitchDoesNotHideTheGuard() throws IOException {
    Path file =
        file(
            "channel C { frequency 154.43 MHz guard 100.0 Hz }\npager A { two-tone 250 Hz 900 Hz }");
    assertThat(CommandRun.of("page", file, "A").out()).contains("Alerted: A");
  }

  @Test
  void aStackUnderTwoGuardsIsTwoKeyUps() throws IOException {
    TextDiagnostic note = TestSystems.only(TWO_SITES);
    assertThat(note.isError()).isFalse();
    assertThat(note.message())
        .contains("Engine under guard 100.0 Hz, then Ladder under guard 131.8 Hz");
    assertThat(CommandRun.of("page", file(TWO_SITES), "Box").out())
        .contains("Alerted: Engine, Ladder");
    String sites =
        TWO_SITES + "encoder N Console on North { }\nencoder S Model15T on South { pages Ladder }";
    assertThat(CommandRun.of("verify", file(sites)).exits(0).out())
        .contains("4 pages on 2 encoders");
  }

  @Test
  void theJarsRosterHoldsBothKeyUps() throws IOException {
    var roster =
        new StoredRoster(
            new SystemDesign(TestSystems.resolved(TWO_SITES), PaperSize.A4).runtimeRoster());
    assertThat(roster.entry(roster.index().getOrDefault("Box", -1)).with(""))
        .extracting(keyUp -> keyUp.guard().orElseThrow().text())
        .containsExactly("100.0 Hz", "131.8 Hz");
  }

  @Test
  void nothingToProveIsAWarningWhoseAdviceWorks() throws IOException {
    String advice = "encoder Dispatch Console { }";
    assertThat(CommandRun.of("verify", file(STATIONS)).exits(0).out())
        .contains("warning: nothing was proved", advice);
    assertThat(CommandRun.of("verify", file(STATIONS + advice)).exits(0).out())
        .contains("3 pages on 1 encoder: all reach")
        .doesNotContain("warning");
  }

  @Test
  void assignGivesNoCodeThatAnAlertCompletes() throws IOException {
    Path file =
        file(
            """
            pager A { two-tone MotB 312 timing MotTone }
            encoder D Model15T { format two-tone MotB timing MotTone alert beep }
            """);
    CommandRun.of("assign", file, "--like", "A", "--count", 150, "--write").exits(0);
    assertThat(TestSystems.codes(Files.readString(file))).isEmpty();
  }

  private static String desk(String settings) {
    return "encoder Desk Model15T { format "
        + (settings.contains("fixed") ? "1 " : "")
        + "two-tone General "
        + settings
        + " }\n";
  }

  private static TextDiagnostic error(String text) {
    List<TextDiagnostic> errors =
        TestSystems.check(text).stream().filter(TextDiagnostic::isError).toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("system.paging"), text);
  }

  private Path generated(String text) throws IOException {
    CommandRun.of("generate", file(text), "-o", folder.resolve("site")).exits(0);
    return folder.resolve("site");
  }

  private static void editOrder(Path site, String old, String edited) throws IOException {
    Path order = site.resolve("Desk/order.txt");
    assertThat(order).content().contains(old);
    Files.writeString(order, Files.readString(order).replace(old, edited));
  }
}
