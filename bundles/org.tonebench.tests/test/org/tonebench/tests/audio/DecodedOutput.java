package org.tonebench.tests.audio;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.tests.CommandRun;

/** What {@code decode --json} printed. */
record DecodedOutput(JsonObject json) {
  static DecodedOutput of(Path audio, Object... options) {
    return new DecodedOutput(
        CommandRun.of(
                Stream.concat(Stream.of("decode", audio, "--json"), Stream.of(options)).toArray())
            .exits(0)
            .json());
  }

  /** Each page as its values for these keys, with spaces between; an absent value is left out. */
  List<String> pages(String... keys) {
    return each("pages", keys);
  }

  /** The same for the sounds that are no page. */
  List<String> sounds(String... keys) {
    return each("sounds", keys);
  }

  private List<String> each(String list, String... keys) {
    return json.getAsJsonArray(list).asList().stream()
        .map(page -> text(Stream.of(keys).map(page.getAsJsonObject()::get)))
        .toList();
  }

  String value(String key) {
    return text(json.get(key));
  }

  private static String text(JsonElement value) {
    if (value.isJsonArray()) {
      return text(value.getAsJsonArray().asList().stream());
    }
    if (value.isJsonObject()) {
      return text(value.getAsJsonObject().asMap().values().stream());
    }
    return value.isJsonNull() ? "" : value.getAsString();
  }

  private static String text(Stream<JsonElement> values) {
    return values
        .map(DecodedOutput::text)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
