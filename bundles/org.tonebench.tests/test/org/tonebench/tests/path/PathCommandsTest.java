package org.tonebench.tests.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.tests.path.PathFindingsTest.on;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.parts.SheetOutline;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Every command sends through the path. */
class PathCommandsTest {
  private static final String ENGINE = "pager Engine { two-tone 553.9 Hz 1092.4 Hz }";
  private static final String WHOLE =
      "bandwidth 12.5 kHz vocoder p25-phase1 path { high-pass 300 Hz low-pass 3000 Hz"
          + " notch 2175 Hz notch-width 80 Hz tilt -1.5 dB opens-after 0.25 s loss-limit 12 dB }";

  @TempDir private Path folder = Path.of("");

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".paging"), text);
  }

  private static String alerted(Path system, Object... more) {
    Object[] words = Stream.concat(Stream.of("page", "--json", system), Stream.of(more)).toArray();
    return CommandRun.of(words).json().get("alerted").toString().replace("\"", "");
  }

  @Test
  void pageAndVerifyHearWhatAVocoderMerges() throws IOException {
    Path system =
        file(
            "pair",
            on(
                "vocoder p25",
                "pager A { two-tone 553.9 Hz 1153.4 Hz }\npager B { two-tone 569.1 Hz 1153.4 Hz }\nencoder Desk Console {}"));
    assertThat(alerted(system, "A")).isEqualTo("[A,B]");
    CommandRun.of("verify", system).exits(1);
  }

  @Test
  void pageSaysWhyAPagerSleepsAndTakesTheEncodersDelay() throws IOException {
    Path bare = file("bare", on("path { opens-after 0.9 s }", ENGINE));
    assertThat(CommandRun.of("page", bare, "Engine", "--key-up", "0.2").out())
        .contains("Alerted: nobody", "Engine hears 0.3 s of its first tone");
    assertThat(alerted(bare, "Engine", "--key-up", "0.9")).isEqualTo("[Engine]");
    Path sent =
        file(
            "sent",
            on(
                "path { opens-after 0.9 s }",
                ENGINE + " encoder Desk Console { key-up-delay 1 s }"));
    assertThat(alerted(sent, "Engine")).isEqualTo("[Engine]");
    assertThat(alerted(sent, "Engine", "--key-up", "0")).isEqualTo("[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100.4", "100.65", "100.74", "100.75", "101.1", "99.3"})
  void checkAndPageAgreeAtTheEdgeOfAGuard(String hertz) throws IOException {
    String text =
        PathFindingsTest.TWO_SITES.replace("131.8", hertz)
            + "pager A on Oak { two-tone MotB 542 }\npager B on Pine { two-tone MotB 542 }\n";
    Path system = file("edge", text);
    String both = alerted(system, "A") + alerted(system, "B");
    assertThat(both).startsWith("[A").endsWith("B]");
    assertThat(both.contains(",")).isEqualTo(TestSystems.codes(text).contains("same-tones"));
  }

  @Test
  void eachAddressIsAnsweredUnderItsOwnGuard() throws IOException {
    Path system =
        file(
            "both",
            PathFindingsTest.TWO_SITES
                + "pager Ann on Oak { two-tone MotB 237 }\npager Bob on Oak { two-tone MotB 764 carrier-squelch }\n"
                + "group Station on Pine { two-tone MotB 542 members Ann }\n");
    assertThat(alerted(system, "Station")).isEqualTo("[Ann]");
    assertThat(alerted(system, "Station", "--guard", "100.0")).isEqualTo("[]");
    assertThat(CommandRun.of("page", system, "Ann", "--guard", "131.8").out())
        .contains("only under guard 100.0 Hz");
    assertThat(alerted(system, "Bob", "--guard", "131.8")).isEqualTo("[Bob]");
  }

  @Test
  void decodeNamesWhatVocodedTonesStandFor() throws IOException {
    Path wav = folder.resolve("after.wav");
    CommandRun.of("encode", "two-tone 562.5 Hz 1093.75 Hz", "--wav", wav).exits(0);
    assertThat(
            CommandRun.of("decode", wav, "--system", file("trunk", on("vocoder p25", ENGINE)))
                .out())
        .contains("alerts: Engine");
    JsonObject page =
        CommandRun.of("decode", wav, "--json")
            .json()
            .getAsJsonArray("pages")
            .get(0)
            .getAsJsonObject();
    assertThat(page.get("vocoder").getAsString()).isEqualTo("p25-phase2");
    // Motorola's groups 2 and 5 have 569.1 and 553.9 Hz, and group 3 has 1092.4 Hz.
    assertThat(page.get("capcodes").toString()).contains("Mot2 Mot3 00", "Mot5 Mot3 00");
  }

  @Test
  void theReceivedAudioHasTheStandardFrequencies() throws IOException {
    Path wav = folder.resolve("page.wav");
    Path system = file("trunk", on("vocoder p25-phase1", ENGINE));
    CommandRun.of("page", system, "Engine", "--wav", wav).exits(0);
    assertThat(CommandRun.of("decode", wav).out()).contains("553.9 Hz", "1092.4 Hz");
    CommandRun.of("page", system, "Engine", "--wav", wav, "--received").exits(0);
    assertThat(CommandRun.of("decode", wav).out()).contains("566.0 Hz", "1103.0 Hz", "P25 Phase 1");
  }

  @Test
  void lookupGoesByGroup() throws IOException {
    assertThat(CommandRun.of("lookup", "344.25", "1103").out())
        .contains("P25 Phase 1", "330.5 Hz 1092.4 Hz", "4.16 %");
    assertThat(CommandRun.of("lookup", "344.25", "1103", "--vocoder", "none").out())
        .doesNotContain("330.5");
    assertThat(CommandRun.of("lookup", "410.8", "296.5").out()).doesNotContain("P25");
    assertThat(
            CommandRun.of(
                    "lookup", "566", "1103", "--system", file("trunk", on("vocoder p25", ENGINE)))
                .out())
        .contains("Pagers: Engine");
    assertThat(
            CommandRun.of("lookup", "566", "1103", "--system", file("plain", on("", ENGINE))).out())
        .contains("Pagers: none", "also be the page of: Engine");
  }

  @Test
  void diffNamesWhomAChangedPathAffects() throws IOException {
    String pagers = ENGINE + "\npager Clerk { pocsag 1234567 alpha }";
    String out =
        CommandRun.of("diff", file("old", on("", pagers)), file("new", on("vocoder p25", pagers)))
            .out();
    assertThat(out)
        .contains(
            "pager Engine changed",
            "566.0 Hz or 562.5 Hz",
            "pager Clerk changed",
            "data does not pass");
  }

  @Test
  void assignAvoidsWeakTonesAndGivesLowOnesLast() throws IOException {
    assertThat(tonesAssigned(TestSystems.example("county"), "two-tone MotB 542", 20))
        .allMatch(hertz -> hertz > 330);
    Path system = file("notch", on("path { high-pass 400 Hz notch 2175 Hz }", ENGINE));
    assertThat(tonesAssigned(system, "two-tone Mot1 Mot11 01", 30))
        .allMatch(hertz -> hertz >= 400 && Math.abs(hertz - 2175) > 74);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p25", "p25-phase1", "p25-phase2"})
  void assignedCodesSurviveTheVocoder(String vocoder) throws IOException {
    Path more = folder.resolve("more.paging");
    CommandRun.of(
            "assign",
            file("trunk", on("vocoder " + vocoder, ENGINE)),
            "--count",
            150,
            "--like",
            "two-tone General 101",
            "-o",
            more)
        .exits(0);
    assertThat(TestSystems.codes(Files.readString(more))).isEmpty();
  }

  private static List<Double> tonesAssigned(Path system, String like, int count) {
    List<Double> tones = new ArrayList<>();
    CommandRun.of("assign", system, "--count", count, "--like", like, "--json")
        .exits(0)
        .json()
        .getAsJsonArray("assigned")
        .forEach(
            code ->
                code.getAsJsonObject()
                    .getAsJsonArray("tones")
                    .forEach(tone -> tones.add(tone.getAsDouble())));
    assertThat(tones).hasSize(2 * count);
    return tones;
  }

  @Test
  void theSheetShowsThePathAndTheLevelsOfTheBandwidth() throws IOException {
    String rest = "pager Engine { two-tone MotB 237 }\nencoder Rack Model15R { pages Engine }";
    assertThat(sheet(on("guard 100.0 Hz " + WHOLE, rest)))
        .contains(
            "The radio path",
            "notch 2175.0 Hz",
            "class=\"tone\"",
            "1.5 to 2.5 kHz",
            "the transmitter does")
        .doesNotContain("3 to 5 kHz");
    assertThat(sheet(on("", rest)))
        .contains("1.5 to 2.5 kHz", "3 to 5 kHz", "twice what a narrow channel allows")
        .doesNotContain("The radio path");
  }

  private String sheet(String text) {
    return HtmlTemplates.forBrowser(
        SheetOutline.of(TestSystems.resolved(text), SheetSection.Readers.INSTALLER));
  }

  @Test
  void xmiKeepsThePath() throws IOException {
    Path xmi = folder.resolve("system.xmi");
    Path back = folder.resolve("back.paging");
    Path system = file("whole", on(WHOLE, ENGINE));
    CommandRun.of("export", system, "--as", "xmi", "-o", xmi).exits(0);
    CommandRun.of("import", xmi, "-o", back).exits(0);
    assertThat(Files.readString(back)).contains("bandwidth 12.5 kHz", "tilt -1.5 dB");
    assertThat(CommandRun.of("diff", system, back).out()).contains("Nothing changes.");
  }

  @Test
  void theEditorExplainsAndCompletesTheWords() {
    String text = on(WHOLE, ENGINE);
    ParsedSystem parsed = TestSystems.parse(text);
    Function<String, String> hover =
        word ->
            String.join("\n", HoverText.at(parsed, text.indexOf(word) + 1).orElseThrow().lines());
    assertThat(hover.apply("opens-after")).contains("key-up delay");
    assertThat(hover.apply("p25-phase1")).contains("72 groups");
    assertThat(hover.apply("Air")).contains("Path: opens-after 0.25 s");
    assertThat(hover.apply("two-tone")).contains("At the pager: 566.0 Hz at +1 dB, 1103.0 Hz");
    assertThat(proposals("channel A { path { "))
        .anyMatch(one -> one.label().equals("notch") && one.detail().contains("2175"));
    assertThat(proposals("channel A { path { tilt -6 "))
        .extracting(CompletionProposal::label)
        .contains("dB");
    assertThat(proposals("channel A { bandwidth "))
        .extracting(CompletionProposal::label)
        .contains("12.5 kHz");
    assertThat(proposals("channel A { vocoder "))
        .extracting(CompletionProposal::label)
        .contains("p25-phase2");
  }

  private static List<CompletionProposal> proposals(String text) {
    return CompletionService.at(TestSystems.parse(text), text.length(), Map.of()).proposals();
  }
}
