package org.tonebench.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.tests.CommandRun;

/** A script that reads only the JSON must learn of every fault that the text would have told. */
class FaultsInJsonTest {
  private static final String CLASH =
      """
      pager A { two-tone MotB 542 locked }
      pager B { two-tone MotB 542 locked }
      encoder D Console { }
      """;

  @TempDir Path folder = Path.of("");

  @Test
  void checkGivesEachFindingWithItsPlace() throws IOException {
    Path system = write("s.paging", CLASH);
    JsonObject found =
        only(CommandRun.of("check", system, "--json").exits(1).json(), "diagnostics");
    assertThat(found.keySet())
        .contains("severity", "code", "file", "line", "column", "message", "subjects", "fixes");
    assertHolds(
        found, "{severity: error, code: 'same-tones', line: 2, column: 11, subjects: [A, B]}");
    assertThat(found.get("file").getAsString()).isEqualTo(system.toString());
  }

  @Test
  void aFindingIsExplainedByItsCode() {
    assertHolds(
        only(
            CommandRun.of("check", "--explain", "near-tones", "--json").exits(0).json(),
            "findings"),
        "{code: 'near-tones', severity: warning}");
    assertThat(CommandRun.of("check", "--explain", "near-tones").exits(0).out())
        .startsWith("near-tones (warning)");
  }

  @Test
  void generateSaysWhyItWroteNothing() throws IOException {
    Path out = folder.resolve("out");
    JsonObject json =
        CommandRun.of("generate", write("s.paging", CLASH), "-o", out, "--json").exits(1).json();
    assertThat(json.get("error").getAsString()).contains("nothing was written");
    assertHolds(only(json, "diagnostics"), "{code: 'same-tones'}");
    assertThat(out).doesNotExist();
  }

  @Test
  void verifyFailsOnAnErrorThatNoPageShows() throws IOException {
    Path system =
        write(
            "s.paging",
            "pager A { two-tone MotB 542 } pager B { two-tone MotB auto } encoder D Console { }");
    assertHolds(
        only(CommandRun.of("verify", system, "--json").exits(1).json(), "failures"),
        "{code: 'auto-code'}");
  }

  @Test
  void repairNamesTheLocksThatStopIt() throws IOException {
    Path system = write("s.paging", CLASH);
    JsonObject json = CommandRun.of("repair", system, "--write", "--json").exits(1).json();
    assertHolds(only(json, "obstacles"), "{locks: [A, B], certain: true}");
    assertHolds(json, "{optimal: false, files: []}");
    assertThat(system).hasContent(CLASH);
  }

  @Test
  void diffNamesWhoIsWokenWhileTwoPagersSwapCodes() throws IOException {
    String text = "pager A { two-tone MotB %d } pager B { two-tone MotB %d }";
    JsonObject json =
        CommandRun.of(
                "diff",
                write("old.paging", text.formatted(542, 237)),
                write("new.paging", text.formatted(237, 542)),
                "--json")
            .exits(0)
            .json();
    assertHolds(json, "{safe: false, allInReach: true}");
    JsonObject stage = json.getAsJsonArray("stages").get(0).getAsJsonObject();
    assertThat(stage.getAsJsonArray("falseAlerts").asList())
        .contains(
            JsonParser.parseString(
                "{pager: B, target: A, programming: old, when: 'until its visit'}"));
    assertHolds(
        stage.getAsJsonArray("findings").get(0).getAsJsonObject(),
        "{severity: error, code: 'same-tones'}");
  }

  private static JsonObject only(JsonObject json, String key) {
    List<JsonElement> items = json.getAsJsonArray(key).asList();
    assertThat(items).hasSize(1);
    return items.get(0).getAsJsonObject();
  }

  private static void assertHolds(JsonObject json, String wanted) {
    assertThat(json.asMap())
        .containsAllEntriesOf(JsonParser.parseString(wanted).getAsJsonObject().asMap());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
