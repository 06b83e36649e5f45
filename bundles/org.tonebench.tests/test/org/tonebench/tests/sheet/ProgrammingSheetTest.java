package org.tonebench.tests.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.analysis.fleet.ProgrammingTable;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.InstallationSheet;
import org.tonebench.tests.TestSystems;

/** What the shop and the dispatchers are given. */
class ProgrammingSheetTest {
  private static ResolvedSystem department() throws IOException {
    return TestSystems.resolved(Files.readString(TestSystems.example("department")));
  }

  private static PrintedSheet printed(ResolvedSystem resolved, SheetSection.Readers readers)
      throws IOException {
    return PrintedSheet.of(InstallationSheet.of(resolved, readers).pdf(PaperSize.LETTER));
  }

  @Test
  void theShopGetsEachChannelWithItsToneSetsAndLabels() throws IOException {
    PrintedSheet sheet = printed(department(), SheetSection.Readers.SHOP);
    assertThat(sheet.pagesWith("Programming sheets"))
        .containsSubsequence(
            "Ann (Ann Abel)",
            "Voice2",
            "Fire: 154.430 MHz, bandwidth 12.5 kHz, guard 100.0 Hz",
            "Station 1 two-tone 600.9 / 788.5 Hz 1 s, no gap, 3 s",
            "Officers two-tone 600.9 / 928.1 Hz",
            "MutualAid: 154.280 MHz, bandwidth 12.5 kHz, no guard",
            "1153.4 / 707.3 Hz",
            "A1001",
            "Rescue, 18 of 18");
    assertThat(sheet.pagesWith("For the shop"))
        .contains("600.9 / 928.1 Hz, Officers", "18 of 18, number 40")
        .doesNotContain("Acceptance test");
  }

  @Test
  void dispatchersGetWhatTheyPageFirstAndInHertz() throws IOException {
    String first = printed(department(), SheetSection.Readers.DISPATCHERS).pages().get(0);
    assertThat(first)
        .containsSubsequence(
            "Structure", "Station 1", "600.9 / 788.5 Hz", "Rescue squad", "Sending a page")
        .doesNotContain("two-tone", "A1001");
  }

  @Test
  void theSummaryCountsEveryPagerOfALine() throws IOException {
    assertThat(InstallationSheet.of(department()).html())
        .contains("This system has 21 pagers", "21 of 21 pagers", "1 of 21 pagers");
  }

  @Test
  void pagersThatAreProgrammedAlikeShareASheet() {
    PagerFleet fleet =
        PagerFleet.of(
            TestSystems.resolved(
                """
        channel Fire { frequency 154.430 MHz guard 100.0 Hz }
        pager-type Other { }
        pager A { serial 1 } pager B { serial 2 owner "Town" } pager C Other { } pager D { carrier-squelch } pager E { }
        group Crew { two-tone MotB 542 members A, B, C, D, E }
        group Chiefs { two-tone MotB 237 members E }
        """));
    assertThat(fleet.sheetsFor(fleet.programs()))
        .extracting(lot -> lot.stream().map(PagerProgram::name).collect(Collectors.joining()))
        .containsExactly("AB", "C", "D", "E");
    assertThat(fleet.programs().get(3).channels().get(0).guard()).isEmpty();
  }

  @Test
  void aTeamSharesASheetThatListsEachOwnAddress() throws IOException {
    var text = new StringBuilder();
    IntStream.range(0, 15)
        .forEach(
            at ->
                text.append(
                    "pager P"
                        + at
                        + " { pocsag "
                        + (1200000 + at)
                        + " serial \"S"
                        + at
                        + "\" }\n"));
    text.append(
        "group Team { pocsag 1900000 members "
            + IntStream.range(0, 15).mapToObj(at -> "P" + at).collect(Collectors.joining(", "))
            + " }");
    ResolvedSystem resolved = TestSystems.resolved(text.toString());
    assertThat(printed(resolved, SheetSection.Readers.SHOP).pagesWith("Programming sheets"))
        .contains(
            "Sheet 1: 15 pagers for Team", "pocsag 1900000", "S14 P14 pocsag 1200014", "baud 512")
        .doesNotContain("Sheet 2");
    assertThat(InstallationSheet.of(resolved, SheetSection.Readers.DISPATCHERS).html())
        .contains("15 pagers, listed at the end", "P13, P14");
  }

  @Test
  void aGroupUnderAnotherGuardTakesASecondChannel() {
    PagerProgram ann =
        PagerFleet.of(
                TestSystems.resolved(
                    """
        channel North { frequency 154.430 MHz guard 100.0 Hz }
        channel South { frequency 154.430 MHz guard 131.8 Hz }
        pager Ann on North { two-tone MotB 542 }
        group All on South { two-tone MotB 237 members Ann }
        """))
            .programs()
            .get(0);
    assertThat(ann.channels())
        .extracting(channel -> channel.guard().orElseThrow().text())
        .containsExactly("100.0 Hz", "131.8 Hz");
  }

  @Test
  void theTableHasARowForEachAddressOfEachPager() throws IOException {
    List<List<String>> rows = ProgrammingTable.rows(department());
    assertThat(rows)
        .extracting(row -> row.get(0))
        .containsExactly("Pager", "Ann", "Ann", "Ann", "Bob", "Rescue", "Siren");
    assertThat(rows.get(3))
        .containsSubsequence(
            "A1001",
            "MutualAid",
            "154.280 MHz",
            "12.5 kHz",
            "Mutual aid, box 12",
            "1153.4",
            "707.3",
            "1 s, no gap, 3 s");
  }

  @Test
  void onlyATableWithNumbersHasAColumnForThem() throws IOException {
    ResolvedSystem resolved =
        TestSystems.resolved(
            """
            pager Ann { pocsag 1200000 }
            group Arrest { pocsag 1900000 members Ann number 2222 }
            encoder Desk Runtime { }
            """);
    assertThat(printed(resolved, SheetSection.Readers.DISPATCHERS).pages().get(0))
        .contains("Group Number Page on", "Pager Page on");
  }

  @Test
  void dispatchersAreToldWhenToSpeakAndHowMuchToStack() throws IOException {
    ResolvedSystem resolved =
        TestSystems.resolved(
            "pager A { two-tone MotB 542 } encoder D Console { talk-time 12 s alert beep stack-limit 3 }");
    assertThat(printed(resolved, SheetSection.Readers.DISPATCHERS).pages().get(0))
        .contains("Speak when the alert has ended", "stays on for 12 s", "at most 3 pages");
  }
}
