package org.tonebench.tests.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.UnchangedFiles;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

class RepairCommandTest {
  private static final String COUNTIES =
      """
      channel Fire { frequency 154.265 MHz }
      pager OakA { two-tone MotL 913 }
      pager OakB { two-tone MotL 912 }
      pager PineA { two-tone MotS 913 }
      """;

  @TempDir Path folder = Path.of("");

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path region() throws IOException {
    file("oak.paging", "pager Engine { two-tone MotB 542  count 4 }\n");
    file("north/pine.paging", "// Pine County\npager Engine { two-tone MotB 542 }\n");
    return file(
        "region.paging",
        "import \"oak.paging\" as Oak\nimport \""
            + folder.resolve("north/pine.paging").toString().replace('\\', '/')
            + "\" as Pine\n");
  }

  @Test
  void showsByDefaultAndWritesOnlyWhenTold() throws IOException {
    Path system = file("fire.paging", COUNTIES);
    JsonObject json = CommandRun.of("repair", system, "--json").exits(0).json();
    JsonObject change = json.getAsJsonArray("changes").get(0).getAsJsonObject();
    assertThat(change.get("name").getAsString()).isEqualTo("PineA");
    assertThat(change.get("from").getAsString()).isEqualTo("two-tone MotS 913");
    assertThat(change.get("pagers")).hasToString("[\"PineA\"]");
    assertThat(json.get("pagersTouched").getAsInt()).isEqualTo(1);
    assertThat(json.get("optimal").getAsBoolean()).isTrue();
    assertThat(json.getAsJsonArray("diagnostics")).isEmpty();
    assertThat(system).hasContent(COUNTIES);
    assertThat(CommandRun.of("repair", system, "-o", system, "--force").exits(2).err())
        .contains("--write");
    Path other = file("other.paging", "// mine");
    assertThat(CommandRun.of("repair", system, "-o", other).exits(2).err()).contains("--force");
    CommandRun.of("repair", system, "--write").exits(0);
    assertThat(system)
        .hasContent(COUNTIES.replace("two-tone MotS 913", change.get("to").getAsString()));
    assertThat(folder.toFile().list()).containsOnly("fire.paging", "other.paging");
  }

  @Test
  void keepsTheEncodingAndLineBreaks() throws IOException {
    String text = "\uFEFF// Feuerwehr Süd\r\n" + COUNTIES.replace("\n", "\r\n");
    Path system =
        Files.write(folder.resolve("fire.paging"), text.getBytes(StandardCharsets.UTF_16LE));
    CommandRun.of("repair", system, "--write").exits(0);
    assertThat(
            Files.readString(system, StandardCharsets.UTF_16LE).replaceAll("MotS \\d+", "MotS 913"))
        .isEqualTo(text);
  }

  @Test
  void neverWritesOverAChangeMadeMeanwhile() throws IOException {
    Path system = file("fire.paging", COUNTIES);
    TextFile read = TextFile.read(system);
    Files.writeString(system, "// edited");
    assertThatThrownBy(
            () ->
                UnchangedFiles.write(
                    Map.of(system, read.rewritten("new")), Map.of(system, read.text())))
        .hasMessageContaining("has changed since it was read");
    assertThatThrownBy(
            () ->
                UnchangedFiles.write(
                    Map.of(
                        system,
                        out ->
                            UnchangedFiles.write(
                                Map.of(system, read.rewritten("second")),
                                Map.of(system, "// edited"))),
                    Map.of(system, "// edited")))
        .hasMessageContaining("is being written by another command");
    assertThat(system).hasContent("// edited");
    assertThat(folder.toFile().list()).containsOnly("fire.paging");
  }

  @Test
  void locksImportsUnlessTheyMayChangeIntoAFolder() throws IOException {
    Path region = region();
    CommandRun locked =
        CommandRun.of("repair", region, "-o", folder.resolve("out.paging")).exits(1);
    assertThat(locked.out())
        .contains("No repair exists", "Oak.Engine is in an imported file", "--imports");
    assertThat(folder.resolve("out.paging")).doesNotExist();
    CommandRun.of("repair", region, "--imports", "-o", folder.resolve("out.paging")).exits(2);
    CommandRun.of("repair", region, "--imports", "-o", folder, "--force").exits(2);
    Path merged = folder.resolve("merged");
    assertThat(CommandRun.of("repair", region, "--imports", "-o", merged).exits(0).out())
        .contains("Pine.Engine");
    CommandRun.of("check", merged.resolve("region.paging")).exits(0);
    assertThat(merged.resolve("oak.paging")).hasSameTextualContentAs(folder.resolve("oak.paging"));
    assertThat(Files.readString(merged.resolve("north/pine.paging")))
        .startsWith("// Pine County")
        .doesNotContain("542");
    CommandRun.of("check", region).exits(1);
    CommandRun.of("repair", region, "--imports", "--write").exits(0);
    CommandRun.of("check", region).exits(0);
  }

  @Test
  void reordersAnImportedStack() throws IOException {
    file(
        "oak.paging",
        "pager A { two-tone General 546 } pager B { two-tone General 547 } stack S { A, B gap 0 s }");
    Path main =
        file("main.paging", "import \"oak.paging\" as Oak\npager Medic { two-tone General 564 }");
    assertThat(
            CommandRun.of("repair", main, "--json").exits(0).json().get("pagersTouched").getAsInt())
        .isOne();
    assertThat(CommandRun.of("repair", main, "--imports", "--write").exits(0).out())
        .contains("No pager must");
    assertThat(Files.readString(folder.resolve("oak.paging"))).contains("stack S { B, A gap 0 s }");
  }

  @Test
  void offersAFixForAFindingBetweenTwoImports() throws IOException {
    Path region = region();
    TextDiagnostic found = PagingLanguage.standalone().read(region).diagnostics().get(0);
    assertThat(found.file()).endsWith("pine.paging");
    assertThat(found.fixes())
        .singleElement()
        .satisfies(fix -> assertThat(fix.title()).startsWith("Give Pine.Engine"));
    Path pine = Path.of(found.file());
    Files.writeString(pine, found.fixes().get(0).applyTo(Files.readString(pine)));
    CommandRun.of("check", region).exits(0);
  }

  @Test
  void keepsExpectLinesFixedStacksAndTheProofTrue() throws IOException {
    Path system =
        file(
            "fire.paging",
            """
            pager Spare { two-tone MotB 542 }
            pager Crew { two-tone MotB 542  count 5 }
            pager Edge { two-tone MotB 237 }
            timing Brief { first 1 s second 3 s group 3 s }
            pager Near { long-tone 832.5 Hz timing Brief  locked }
            encoder Desk Model15T { format 1 two-tone MotB  fixed-stack 9 { dial 1237, 1542 } }
            expect Desk dial 1542 alerts Spare   // the spare
            expect Desk dial 1542 alerts Crew
            expect Desk dial 1542 alerts Spare, Crew
            expect Desk dial 1237 alerts Edge
            expect Desk dial 1552 alerts nobody
            expect Desk dial 9 alerts Edge, Near, Spare, Crew
            """);
    CommandRun run = CommandRun.of("repair", system, "--write").exits(0);
    assertThat(run.out()).contains("Changed 'expect Desk dial 1542'", "fixed stack");
    assertThat(Files.readString(system))
        .contains(
            "alerts Spare   // the spare", "dial 9 alerts Crew, Edge", "dial 1552 alerts nobody")
        .doesNotContain("dial 1237,");
    CommandRun.of("verify", system).exits(0);
  }

  @Test
  void mendsForP25AndReportsTonesAndAnalogPagers() throws IOException {
    Path system =
        file(
            "fire.paging",
            COUNTIES
                + "pager Low { two-tone 330.5 Hz 1555.2 Hz analog }\n"
                + "pager Wide { two-tone 330.5 Hz 1598.0 Hz }\npager Clerk { pocsag 1234567 }\n");
    JsonObject phase2 =
        CommandRun.of("repair", system, "--for", "p25-phase2", "--json").exits(0).json();
    assertThat(phase2.get("pagersTouched").getAsInt()).isOne();
    String out = CommandRun.of("repair", system, "--for", "p25", "--write").exits(0).out();
    assertThat(out)
        .contains(
            "344.25 1579.25", "343.75 1562.5", "marked 'analog': Low.", "without one: Clerk.");
    String tonal = Files.readString(system).replaceAll("pager Clerk.*| analog", "");
    assertThat(TestSystems.check(tonal)).isEmpty();
    assertThat(TestSystems.check(tonal.replace("MHz", "MHz vocoder p25"))).isEmpty();
  }

  @Test
  void aFormatThatNoSourcePutsThroughAVocoderIsNotCalledSafe() throws IOException {
    Path system = file("siren.paging", "pager Siren { dtmf \"7101\" }");
    assertThat(CommandRun.of("repair", system, "--for", "p25").exits(0).out())
        .contains("not known", "try these on the air: Siren.")
        .doesNotContain("still hear it");
  }

  @Test
  void prefersACodeThatSurvivesP25EvenUnasked() {
    String fixed = TestSystems.only(COUNTIES).fixes().get(0).applyTo(COUNTIES);
    for (String text : List.of(fixed, RepairRuns.textOf(RepairRuns.of(COUNTIES)))) {
      assertThat(TestSystems.check(text.replace("MHz", "MHz vocoder p25"))).isEmpty();
    }
  }

  @Test
  void assignsOnlyCodesThatAreSafeBeforeAndAfterTheMove() throws IOException {
    Path system =
        file(
            "fire.paging",
            "channel Fire { frequency 154.1 MHz }\npager A { two-tone Mot1 Mot1 auto }\n");
    Path plain = folder.resolve("plain.paging");
    CommandRun.of("assign", system, "--auto", "-n", 70, "--like", "two-tone Mot1 Mot1", "-o", plain)
        .exits(0);
    assertThat(TestSystems.codes(Files.readString(plain).replace("MHz", "MHz vocoder p25")))
        .contains("vocoder-tones");
    CommandRun.of(
            "assign", system, "--auto", "-n", 70, "--like", "two-tone Mot1 Mot1", "--for", "p25")
        .exits(1);
    CommandRun.of(
            "assign",
            system,
            "--auto",
            "-n",
            40,
            "--like",
            "two-tone Mot1 Mot1",
            "--for",
            "p25",
            "--write")
        .exits(0);
    assertThat(TestSystems.check(Files.readString(system))).isEmpty();
    assertThat(TestSystems.check(Files.readString(system).replace("MHz", "MHz vocoder p25")))
        .isEmpty();
    assertThat(CommandRun.of("assign", system, "--like", "pocsag", "--for", "p25").exits(2).err())
        .contains("data does not pass");
  }

  @Test
  void refusesBadInput() throws IOException {
    Path system = file("fire.paging", COUNTIES);
    assertThat(CommandRun.of("repair", system, "--for", "dmr").exits(2).err())
        .contains("p25-phase1");
    assertThat(CommandRun.of("repair", system, "--time-limit", "soon").exits(2).err())
        .contains("soon");
    assertThat(CommandRun.of("repair", system, "--lock", "OakC").exits(2).err()).contains("OakC");
    CommandRun.of("repair", system, "--write", "-o", "x.paging").exits(2);
    CommandRun.of("repair", file("cut.paging", "pager A {")).exits(1);
    CommandRun.of("repair", file("lost.paging", "import \"none.paging\"")).exits(1);
  }
}
