package org.tonebench.tests.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.HoverText;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What {@link GenericEncoderTest} runs in a JVM that has {@link DeskMake} registered. */
public final class DeskLanguageChecks {
  private static final String PAGER = "pager A { two-tone MotB 542 }\n";
  private static final String SETTINGS =
      "key-up-delay 500 ms volume 7 alert beep tone-step 0.5 Hz level -6 station-id \"KAB 1\"";
  private static final String SYSTEM = PAGER + "encoder E Desk { pages A " + SETTINGS + " }\n";

  private DeskLanguageChecks() {}

  public static void main(String[] args) throws IOException {
    checksAndPrints();
    faults();
    completionAndHover();
    layoutAndColours();
    storedModel(Path.of(args[0]));
  }

  private static void checksAndPrints() {
    assertThat(messages(SYSTEM)).isEmpty();
    assertThat(TestSystems.settingLines(parse(SYSTEM).resolved().encoders().get(0).configuration()))
        .containsExactly(
            "key-up-delay 0.5 s",
            "volume 7",
            "alert beep",
            "tone-step 0.5 Hz",
            "level -6",
            "station-id \"KAB 1\"");
    assertThat(
            messages(
                "channel Desk { frequency 154 MHz } pager encoder { two-tone MotB 542 }"
                    + " timing s { first 1 s second 3 s } encoder Desk Desk on Desk { pages encoder }"
                    + " expect Desk dial 1 alerts encoder pager Desk { two-tone 600 Hz 900 Hz timing s }"))
        .isEmpty();
  }

  private static void faults() {
    Map.of(
            "Dusk { }", "syntax: 'Dusk' is not known here; did you mean Desk?",
            "Model15 { pages A }", "syntax: 'Model15' is not known here; did you mean Model15",
            "Desk { volum 3 }", "bad-setting: the Desk has no setting volum; did you mean volume?",
            "Desk { volume 12 }", "bad-setting: the Desk's volume is 0 to 9, not 12",
            "Desk { volume loud }", "bad-setting: the Desk's volume is 0 to 9, not loud",
            "Desk { volume 1 volume 2 }", "bad-setting: volume is written twice",
            "Desk { key-up-delay 1 sek }", "bad-setting: the Desk's key-up-delay is 0 s to 5 s",
            "Desk { key-up-delay 1 volume 2 }", "bad-setting: the Desk's key-up-delay is 0 s to",
            "Desk { volume }", "syntax: '}' does not fit here; write the value or text in quotes",
            "Desk { pages B }", "unknown-name: there is no pager, group or stack called B")
        .forEach(
            (rest, message) ->
                assertThat(messages(PAGER + "encoder E " + rest))
                    .as(rest)
                    .anyMatch(found -> found.startsWith(message)));
  }

  private static void completionAndHover() {
    assertThat(labels("encoder E |")).contains("Model15T", "Model32", "Desk");
    assertThat(labels("|")).contains("encoder … Test Desk");
    assertThat(labels("encoder E Desk { key-up-delay 1 s volume 2 level -1 pages A, A |"))
        .containsExactly("alert", "pages", "station-id", "tone-step");
    assertThat(labels("encoder E Desk { alert | }")).containsExactly("none", "beep");
    assertThat(labels("encoder E Desk { tone-step 1 | }")).containsExactly("Hz", "kHz", "MHz");
    assertThat(labels("encoder E Desk { tone-step 1 Hz pages | }")).containsExactly("A");
    assertThat(HoverText.at(parse(SYSTEM), SYSTEM.indexOf("500")).orElseThrow().lines())
        .containsExactly(
            "key-up-delay",
            "The wait before a page. It is 0 s to 5 s in steps of 0.1 s. The default is 1 s.");
  }

  private static void layoutAndColours() {
    assertThat(TextLayout.of(parse(SYSTEM).resource()).applyTo(SYSTEM))
        .endsWith(
            """
            encoder E Desk {
              pages A
              key-up-delay 500 ms
              volume 7
              alert beep
              tone-step 0.5 Hz
              level -6
              station-id "KAB 1"
            }
            """);
    String text = "encoder E Desk { volume 7 alert beep key-up-delay 1 s }";
    assertThat(SyntaxHighlighting.of(parse(text).resource(), new TextSpan(0, text.length())))
        .map(token -> token.style().name())
        .containsExactly(
            "KEYWORD DECLARATION CHOICE KEYWORD NUMBER KEYWORD CHOICE KEYWORD NUMBER NUMBER"
                .split(" "));
  }

  /** The model is changed, so that the text stored beside it cannot stand in for it. */
  private static void storedModel(Path folder) throws IOException {
    Path model = folder.resolve("system.xmi");
    Path back = folder.resolve("back.paging");
    CommandRun.of(
            "export",
            Files.writeString(folder.resolve("a.paging"), SYSTEM),
            "--as",
            "xmi",
            "-o",
            model)
        .exits(0);
    Files.writeString(model, Files.readString(model).replace("value=\"7\"", "value=\"8\""));
    CommandRun.of("import", model, "-o", back).exits(0);
    assertThat(Files.readString(back)).containsIgnoringWhitespaces(SETTINGS.replace('7', '8'));
  }

  private static ParsedSystem parse(String text) {
    return TextAnalyser.analyse(text, Path.of("test.paging"), Map.of());
  }

  private static List<String> messages(String text) {
    return parse(text).diagnostics().stream()
        .filter(TextDiagnostic::isError)
        .map(found -> found.code() + ": " + found.message())
        .toList();
  }

  /** The proposals at the bar. */
  private static List<String> labels(String marked) {
    String text = PAGER + marked;
    return CompletionService.at(parse(text.replace("|", "")), text.indexOf('|'), Map.of())
        .proposals()
        .stream()
        .map(CompletionProposal::label)
        .toList();
  }
}
