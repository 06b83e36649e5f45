package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Decimals;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.tests.CommandRun;

/** Whole fleets, in and out. */
class FleetExchangeTest {
  private static final String FLEET =
      """
      timing Quick { first 0.75 s gap 0 s second 2 s group 8 s }
      pager-type Voice2 "Two, {or} more" { formats two-tone, long-tone channels 3 addresses 4 band 151 MHz to 159 MHz }
      channel Fire { frequency 154.430 MHz guard 100.0 Hz bandwidth 12.5 kHz }
      channel "Aid, north" { frequency 154.280 MHz bandwidth 25 kHz }
      channel Listen { frequency 155.340 MHz }
      pager Ann "Ann Abel" Voice2 on Fire, "Aid, north", Listen { serial "0017" owner "Town" carrier-squelch }
      pager ann Voice2 on Fire { long-tone 2073 Hz analog }
      pager Rescue "Rescue squad" on Fire { two-tone 651.9 Hz 1122.5 Hz count 18 locked number 040 }
      group Hall "Station 1" on Fire { two-tone 600.9 Hz 788.5 Hz timing Quick long-tone 1500 Hz members Ann, ann locked number 7 }
      group Box on "Aid, north" { two-tone 1153.4 Hz 707.3 Hz members Ann }
      """;
  private static final List<String> TEAMS =
      List.of("Cardiac arrest", "Trauma", "Stroke", "Porters", "A&E");

  @TempDir Path folder;

  private Path fleet(String more) throws IOException {
    return Files.writeString(folder.resolve("fleet.paging"), FLEET + more);
  }

  private static void assertSame(
      List<? extends EObject> back, List<? extends EObject> original, String text) {
    assertThat(EcoreUtil.equals(List.<EObject>copyOf(back), List.<EObject>copyOf(original)))
        .as(text)
        .isTrue();
  }

  private static void assertSameFleet(ImportRun back, Path system) {
    PagingSystem original = PagingLanguage.standalone().read(system).root();
    PagingSystem read = back.parsed().root();
    assertSame(read.getPagers(), original.getPagers(), back.text());
    assertSame(read.getGroups(), original.getGroups(), back.text());
    assertThat(back.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "xmi"})
  void anExportComesBackWhole(String kind) throws IOException {
    Path system =
        fleet(
            "channel Spare { frequency 155 MHz vocoder p25-phase2 path { high-pass 300 Hz tilt -6 dB } } stack All { Hall, Rescue number 9 }");
    Path file = folder.resolve("out");
    CommandRun.of("export", system, "--as", kind, "-o", file).exits(0);
    ImportRun back = ImportRun.of(file);
    assertSameFleet(back, system);
    assertThat(back.text())
        .contains("vocoder p25-phase2 path { high-pass 300 Hz tilt -6 dB }", "number 9");
  }

  @Test
  void theProgrammingTableComesBackWhole() throws IOException {
    Path system = fleet("");
    CommandRun.of("generate", system, "-o", folder.resolve("out")).exits(0);
    assertSameFleet(ImportRun.of(folder.resolve("out/programming.csv")), system);
  }

  @ParameterizedTest
  @CsvSource({
    "tones-cfg, addresses: Ann",
    "pagermon, serial (1)",
    "boswatch, locked (2)",
    "chirp, 'path of Aid, north'"
  })
  void otherToolsListsSayWhatTheyLack(String kind, String note) throws IOException {
    assertThat(
            CommandRun.of("export", fleet(""), "--as", kind, "-o", folder.resolve("out"))
                .exits(0)
                .err())
        .contains(note);
  }

  @Test
  void aHospitalGoesFromOneWorkbookToItsProgrammingSheets() throws IOException {
    Path system = folder.resolve("hospital.paging");
    assertThat(CommandRun.of("import", hospital(), "-o", system).exits(0).out())
        .contains("600 pagers, 5 groups and 1 channel");
    CommandRun.of("assign", system, "--write").exits(0);
    CommandRun.of("check", system).exits(0);
    CommandRun.of("generate", system, "-o", folder.resolve("out")).exits(0);

    List<String> rows = Files.readAllLines(folder.resolve("out/programming.csv"));
    // Each has its own RIC and one team's, and every seventh has a second team's.
    assertThat(rows).hasSize(1 + 600 + 600 + 86);
    assertThat(rows.stream().filter(row -> row.contains("SN0007")))
        .satisfiesExactly(
            own ->
                assertThat(own).contains("Staff 7", "pocsag 1200056 baud 1200", "2007", "TextOne"),
            stroke -> assertThat(stroke).contains("Stroke", "pocsag 1900016 baud 1200"),
            porters ->
                assertThat(porters).contains("Porters").containsPattern("pocsag \\d{7} baud 1200"));
    assertThat(Files.readString(folder.resolve("out/installation.html")))
        .contains("SN0000", "SN0599");
  }

  /** Two of the five teams have no code yet. */
  private Path hospital() throws IOException {
    Path file = folder.resolve("hospital.xlsx");
    try (var out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "Test", null)) {
      Worksheet staff = workbook.newWorksheet("Bleeps");
      staff.value(0, 0, "Bleep register");
      fill(
          staff,
          2,
          "Name",
          "Bleep No.",
          "Serial number",
          "Model",
          "Capcode",
          "Baud",
          "Teams",
          "Frequency");
      for (int i = 0; i < 600; i++) {
        String teams = TEAMS.get(i % 5) + (i % 7 == 0 ? ", " + TEAMS.get((i + 1) % 5) : "");
        fill(
            staff,
            3 + i,
            "Staff " + i,
            2000 + i,
            "SN" + Decimals.padded(i, 4),
            "Text One",
            1_200_000 + 8 * i,
            1200,
            teams,
            453.025);
      }
      Worksheet teams = workbook.newWorksheet("Teams");
      fill(teams, 0, "Team", "RIC", "Baud");
      for (int i = 0; i < TEAMS.size(); i++) {
        fill(teams, 1 + i, TEAMS.get(i), i < 3 ? (Object) (1_900_000 + 8 * i) : "", 1200);
      }
    }
    return file;
  }

  private static void fill(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else {
        sheet.value(row, column, cells[column].toString());
      }
    }
  }
}
