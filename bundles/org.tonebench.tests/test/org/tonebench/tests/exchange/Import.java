package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Destination;
import org.tonebench.dsl.load.Source;
import org.tonebench.tests.Run;
import org.tonebench.tests.Systems;

/** What one {@code import} that succeeded gave: its text, and its notes as they are printed. */
record Import(String kind, String text, List<String> notes) {
  static Import of(Path file, Object... options) {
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
        new Import(json.get("kind").getAsString(), json.get("text").getAsString(), notes);
    assertThat(imported.source().parses()).as(imported.text()).isTrue();
    return imported;
  }

  /** The one line that refuses a file. */
  static String refusal(Path file, Object... options) {
    Run run = run(file, options).exits(2);
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    return run.err();
  }

  static Run run(Path file, Object... options) {
    return Run.of(Stream.concat(Stream.of("import", file), Stream.of(options)).toArray());
  }

  Source source() {
    return Systems.parse(text);
  }

  /** Each pager and group as "label = address; address". */
  List<String> rows() {
    return source().network().targets().stream()
        .map(
            target ->
                target.label()
                    + " = "
                    + String.join(
                        "; ", target.addresses().stream().map(Destination::text).toList()))
        .toList();
  }

  List<String> names() {
    return source().network().targets().stream().map(Target::name).toList();
  }
}
