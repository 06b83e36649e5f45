package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What one {@code import} that succeeded gave: its text, and its notes as they are printed. */
record ImportRun(String kind, String text, List<String> notes) {
  static ImportRun of(Path file, Object... options) {
    JsonObject json =
        run(file, Stream.concat(Stream.of(options), Stream.of("--json")).toArray()).exits(0).json();
    List<String> notes =
        json.getAsJsonArray("notes").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                note ->
                    note.get("place").getAsString()
                        + ": "
                        + note.get("severity").getAsString()
                        + ": "
                        + note.get("message").getAsString())
            .toList();
    var imported =
        new ImportRun(json.get("kind").getAsString(), json.get("text").getAsString(), notes);
    assertThat(imported.parsed().parses()).as(imported.text()).isTrue();
    return imported;
  }

  /** The one line that refuses a file. */
  static String refusal(Path file, Object... options) {
    CommandRun run = run(file, options).exits(2);
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  static CommandRun run(Path file, Object... options) {
    return CommandRun.of(Stream.concat(Stream.of("import", file), Stream.of(options)).toArray());
  }

  ParsedSystem parsed() {
    return TestSystems.parse(text);
  }

  /** Each pager and group as "label = address; address". */
  List<String> rows() {
    return parsed().resolved().targets().stream()
        .map(
            target ->
                target.label()
                    + " = "
                    + String.join(
                        "; ", target.addresses().stream().map(PagedAddress::text).toList()))
        .toList();
  }

  List<String> names() {
    return parsed().resolved().targets().stream().map(PagingTarget::name).toList();
  }
}
