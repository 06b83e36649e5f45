package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.tests.CommandRun;

/** One run of {@code audit --json}. */
record AuditRun(int exit, JsonObject json) {
  static AuditRun of(Path audio, String system, Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("audit", audio, "--system", system(audio, system), "--json"));
    words.addAll(List.of(options));
    CommandRun run = CommandRun.of(words.toArray());
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return new AuditRun(run.exit(), run.json());
  }

  /** Writes a system beside a recording. */
  static Path system(Path audio, String text) throws IOException {
    return Files.writeString(audio.resolveSibling("system.paging"), text);
  }

  JsonObject page(int index) {
    return json.getAsJsonArray("pages").get(index).getAsJsonObject();
  }

  /** {@code Chief pass} for each page; the target of one that is nobody's is {@code null}. */
  List<String> verdicts() {
    return IntStream.range(0, json.getAsJsonArray("pages").size())
        .mapToObj(at -> (page(at).get("target") + " " + page(at).get("verdict")).replace("\"", ""))
        .toList();
  }

  String reasons(int index) {
    return String.join("\n", texts(page(index), "reasons"));
  }

  double number(int index, String key) {
    return page(index).get(key).getAsDouble();
  }

  static List<String> texts(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }

  static List<Double> numbers(JsonObject object, String key) {
    return object.getAsJsonArray(key).asList().stream().map(JsonElement::getAsDouble).toList();
  }
}
