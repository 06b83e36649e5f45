package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Files as other programs write and read them. The expected texts follow those programs' rules. */
class OtherToolsTest {
  private static final Path FILES = Path.of("other-tools");

  @TempDir Path folder;

  private static ImportRun read(String name) {
    return ImportRun.of(FILES.resolve(name));
  }

  private static String notes(ImportRun run) {
    return String.join("\n", run.notes());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "in", ".paging"), text);
  }

  private Path export(Path system, String kind) {
    Path out = folder.resolve("out." + kind);
    CommandRun.of("export", system, "--as", kind, "-o", out).exits(0);
    return out;
  }

  private String exported(String system, String kind) throws IOException {
    return Files.readString(export(file(system), kind), StandardCharsets.ISO_8859_1)
        .replace("\r\n", "\n");
  }

  @Test
  void titlesUnheadedColumnsAndPlaceholders() throws IOException {
    ImportRun blocks = read("blocks.csv");
    assertThat(blocks.rows())
        .hasSize(5)
        .contains("South Company FIRE = two-tone 1669.0 Hz 701.0 Hz");
    assertThat(notes(blocks)).contains("column 1 has no heading").doesNotContain("left out");
    assertThat(read("placeholders.csv").rows()).hasSize(5).contains("Alert = long-tone 1000.0 Hz");
    ImportRun list =
        ImportRun.of(file("Do not use\nName,,Tone A,Tone B,Tolerance (Hz)\nAl,old,500,800,10\n"));
    assertThat(notes(list)).contains("'Do not use'", "column 2 has no heading, and was not read");
    assertThat(list.text()).contains("tolerance 2 %");
  }

  @Test
  void workbooksAreReadAsTheyAreShown() {
    assertThat(read("merged.xlsx").text())
        .contains("410.8 Hz 304.7 Hz", "410.8 Hz 313.0 Hz")
        .doesNotContain("long-tone");
    assertThat(read("isodate.xlsx").rows()).hasSize(1);
    ImportRun features = read("feat.xlsx");
    assertThat(features.text())
        .contains("\"3-1\"", "tolerance 2 %")
        .doesNotContain("_x000D_", "46082", "long-tone");
    assertThat(notes(features))
        .contains("row 5: warning: it is hidden", "#N/A", "County tone list");
    ImportRun uncomputed = read("opx.xlsx");
    assertThat(uncomputed.rows()).hasSize(1);
    assertThat(notes(uncomputed)).contains("'=C2' has no stored value");
  }

  @Test
  void tonesCfgFollowsConfigParserAndKeepsWhatWeDoNotUse() throws IOException {
    ImportRun multi = read("multi.cfg");
    assertThat(multi.rows()).singleElement().asString().startsWith("100% crew = ");
    assertThat(exported(multi.text(), "tones-cfg"))
        .contains(
            "description = 100%% crew\n",
            "email_body = Page received\n  Description: see attachment\n  [link]\n",
            "tone_tolerance = 0.03");
    Path system = file(read("roundtrip.cfg").text());
    CommandRun.of("format", "--write", system).exits(0);
    assertThat(exported(Files.readString(system), "tones-cfg"))
        .contains(
            "mp3_emails = crew@example.invalid\n",
            "email_subject = [d] paged at [t]\n",
            "btonelength = 3\n");
    assertThat(ImportRun.of(export(FILES.resolve("percent.paging"), "tones-cfg")).text())
        .contains("\"100% crew\"", "\"Station 2 ; north\"");
  }

  @Test
  void aChirpListComesBackCellForCell() throws IOException {
    ImportRun list = read("chirp-written.csv");
    assertThat(list.text())
        .contains(
            "TXONLY { frequency 154.430 MHz }",
            "XTX { frequency 154.445 MHz }",
            "guard 151.4 Hz bandwidth 12.5 kHz");
    assertThat(notes(list)).contains("leaves the receiver open", "'DMR'", "'DV'");
    assertThat(exported(list.text(), "chirp").lines())
        .hasSize(9)
        .containsAll(
            Files.readAllLines(FILES.resolve("chirp-written.csv")).stream()
                .filter(line -> !line.contains("DSTAR"))
                .toList());
    assertThat(exported(list.text().replace("154.430 MHz", "154.430 MHz guard 123 Hz"), "chirp"))
        .contains("0,TXONLY,154.430000,,0.600000,TSQL,123.0,123.0,");
  }

  @Test
  void pocsagListsHaveTheKeysThatTheirToolsLookUp() throws IOException {
    String system = Files.readString(FILES.resolve("poc.paging"));
    assertThat(exported(system, "boswatch"))
        .contains("1200008,RIC 1200008\n1200008A,Zug A\n1200008B,Zug B\n");
    assertThat(exported(system, "pagermon"))
        .contains("\n12000080,Zug A,", "\n12000081,Zug B,", "\n012344_,Einsatzleiter,");
    assertThat(exported(system, "pdw"))
        .startsWith("[Filter]\n\nFilterCount=7\n\n2,\"1200008-1\",\"Zug A\",\"\",0,0,0,1,0,\"\"\n")
        .contains("\"Müller\"", "Der 'Chef'");
    for (String kind : List.of("boswatch", "pagermon", "pdw")) {
      assertThat(ImportRun.of(folder.resolve("out." + kind)).rows())
          .as(kind)
          .hasSize(7)
          .contains(
              "Zug B = pocsag 1200008 function 2 baud 512",
              "Einsatzleiter = pocsag 0012344 baud 512");
    }
    ImportRun aliases = read("pm-export.csv");
    assertThat(aliases.text())
        .contains("pocsag 1200008 function 2", "pocsag 0012344 function 2")
        .doesNotContain("// null");
    assertThat(notes(aliases))
        .contains("'13%' is a pattern", "FLEX")
        .doesNotContain("out of range");
    assertThat(exported("pager A { pocsag 8 } pager B { pocsag 8 }", "pagermon"))
        .contains("0000008,A / B,");
  }

  @Test
  void pdwFiltersBecomePagers() throws IOException {
    ImportRun filters = read("filters.ini");
    assertThat(filters.rows())
        .containsExactly(
            "Fire - North - Hilltop = pocsag 0310008 baud 512",
            "Fire - North - Riverside = pocsag 0310016 baud 512");
    assertThat(exported(filters.text(), "pdw")).contains("Hilltop\",\"\",0,0,0,3,0,\"\"\n");
    assertThat(
            notes(
                ImportRun.of(
                    file(
                        "[Filter]\nFilterCount=4\n2,\"0000008\",\"a \"b\"\",\"\",0,0,0,1,0,\"\"\n2,\"02?????\",\"\",\"\",0,0,0,1,0,\"\"\n1,\"0000016\",\"\",\"\",0,0,0,1,0,\"\"\n"))))
        .contains("FilterCount is 4", "is a pattern", "FLEX");
  }

  @Test
  void thinLinesToleranceIsInHertz() throws IOException {
    ImportRun list = read("tolerance-in-other-units.csv");
    assertThat(list.parsed().hasErrors()).isFalse();
    assertThat(list.text()).contains("tolerance 0.91 %");
    assertThat(exported(list.text(), "thinline"))
        .contains("Medic,1100.0,1300.0,0.6,0.6,,,,,,10,\n");
    assertThat(
            ImportRun.of(file("Our tones\nDescription,ATone,BTone,Tolerance\nA,500,900,0.02\n"))
                .text())
        .contains("tolerance 2 %");
  }

  @Test
  void aKeptLimitThatThePageBreaksIsNamed() throws IOException {
    Path system =
        file(ImportRun.of(file("Description,ATone,BTone,BToneMaxDuration\nA,500,900,2\n")).text());
    assertThat(
            CommandRun.of("export", system, "--as", "thinline", "-o", folder.resolve("out"))
                .exits(0)
                .err())
        .contains("ThinLine would miss its page");
  }

  @Test
  void thinLinesOwnSampleIsReadWhole() {
    ImportRun list = ImportRun.of(TestSystems.sample("thinline-tones.csv"));
    assertThat(list.rows()).hasSize(8);
    assertThat(notes(list)).doesNotContain("error");
  }

  @Test
  void jsonIsADetectorsListOrIsRefused() throws IOException {
    ImportRun list = read("detectors.json");
    assertThat(list.rows()).hasSize(1);
    assertThat(list.text()).contains("600.9 Hz 788.5 Hz");
    ImportRun icad =
        ImportRun.of(
            file(
                """
        {"Mühle": {"detector_id": 7, "a_tone": 600.9, "b_tone": 788.5, "c_tone": 0, "tone_tolerance": 2, "mqtt_topic": "x"},
         "Four": {"a_tone": 400, "b_tone": 500, "c_tone": 600, "d_tone": 700}}
        """));
    assertThat(notes(ImportRun.of(file("{\"A\": {\"a_tone\": 400}, \"A\": {\"a_tone\": 500}}"))))
        .contains("'A' is given twice");
    assertThat(notes(icad)).contains("detector 2: warning: left out: it has 4 tones");
    assertThat(exported(icad.text(), "icad"))
        .contains(
            "\"M\\u00fchle\": {",
            "\"detector_id\": 7",
            "\"tone_tolerance\": 2,",
            "\"mqtt_topic\": \"x\"");
    assertThat(exported(icad.text(), "fd-tone-notify").replaceAll("\\s", ""))
        .startsWith("{\"detection\":{\"detectors\":[")
        .contains("\"tones\":[600.9,788.5],\"tolerancePercent\":0.02");
    assertThat(ImportRun.refusal(file("{\n\"tones\": [\n600.9,\n788.5\n]}")))
        .contains("is JSON, but not");
    assertThat(ImportRun.refusal(file("{\"detectors\": [{\n\"tones\": [\n600.9,")))
        .contains("not well-formed JSON");
    assertThat(ImportRun.refusal(file("<?xml version='1.0'?>\n<tones>\n600.9\n</tones>")))
        .contains("is XML");
  }

  @Test
  void aModelLoadsWholeWithNothingButItsEcoreFile() throws IOException {
    var set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    Path county = TestSystems.example("county");
    for (EObject root :
        set.getResource(URI.createFileURI(export(county, "ecore").toString()), true)
            .getContents()) {
      set.getPackageRegistry().put(((EPackage) root).getNsURI(), root);
    }
    Path stored = export(county, "xmi");
    EObject system =
        set.getResource(URI.createFileURI(stored.toString()), true).getContents().get(0);
    assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(set)).isEmpty();
    assertThat(system).isNotInstanceOf(PagingSystem.class);
    EObject channel =
        system.eContents().stream()
            .filter(part -> part.eClass().getName().equals("Channel"))
            .findFirst()
            .orElseThrow();
    assertThat(channel.eGet(channel.eClass().getEStructuralFeature("frequency")))
        .isEqualTo("154.430 MHz");
    assertThat(ImportRun.of(stored).notes()).isEmpty();
    assertThat(
            notes(
                ImportRun.of(
                    file(Files.readString(stored).replace("<tones>410.8 Hz", "<tones>411.8 Hz")))))
        .contains("differs from the built-in");
  }

  @Test
  void aPageThatTheOtherToolWouldJudgeDifferentlyIsNamed() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("gaps.paging"),
            """
            timing Slow { first 1 s  gap 0.6 s  second 3 s }
            pager Engine { two-tone 600.9 Hz 788.5 Hz timing Slow }
            pager Medic { two-tone 651.9 Hz 928.1 Hz timing GeToneVoice }
            pager All { long-tone 790 Hz }
            pager Siren { long-tone 1500 Hz }
            """);
    assertThat(exportNotes(system, "thinline"))
        .contains("Engine has a gap of over 0.5 s")
        .doesNotContain("Medic");
    assertThat(exportNotes(system, "fd-tone-notify"))
        .contains("the detector of All also fires", "such as that to Engine")
        .doesNotContain("Siren");
  }

  private String exportNotes(Path system, String kind) {
    CommandRun run =
        CommandRun.of("export", system, "--as", kind, "-o", folder.resolve(kind)).exits(0);
    return run.out() + run.err();
  }
}
