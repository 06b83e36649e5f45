package org.tonebench.exchange.detector;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.draft.SystemDraft;

/** A file to import, as JSON. */
public final class JsonInput {
  /** An object's first key or an array's first value; an INI file's [section] is neither. */
  private static final Pattern START =
      Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+([{\\[\\]]|\"[^\"]*+\"\\s*+,|[\\d.]++\\s*+,))");

  private final JsonElement root;

  private JsonInput(ImportInput input) {
    try {
      root = JsonParser.parseString(input.text());
      var reader = new JsonReader(new StringReader(input.text()));
      reader.setStrictness(Strictness.LENIENT);
      noteRepeatedKeys(reader, input);
    } catch (IOException | JsonParseException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      throw new Refusal(
          input.path() + " is not well-formed JSON" + (line.find() ? ": see " + line.group() : ""),
          e);
    }
  }

  /** Of two values under one key, the parser keeps the last, as the detectors themselves do. */
  private static void noteRepeatedKeys(JsonReader reader, ImportInput input) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Set<String> keys = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          if (!keys.add(key)) {
            input.note(
                ExchangeNote.warning(
                    "the key "
                        + SystemDraft.excerpt(key)
                        + " is given twice, and only its last value was read"));
          }
          noteRepeatedKeys(reader, input);
        }
        reader.endObject();
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        while (reader.hasNext()) {
          noteRepeatedKeys(reader, input);
        }
        reader.endArray();
      }
      default -> reader.skipValue();
    }
  }

  public static boolean isJson(ImportInput input) {
    return input.isText() && START.matcher(input.text()).lookingAt();
  }

  /** The outermost object; an empty one where the file holds another value. */
  static JsonObject of(ImportInput input) {
    return object(input.view(JsonInput.class, JsonInput::new).root);
  }

  static JsonObject object(@Nullable JsonElement value) {
    return value instanceof JsonObject object ? object : new JsonObject();
  }

  /** A string or number as it was written; empty for a value that is missing or null. */
  static String text(@Nullable JsonElement value) {
    return value == null || value.isJsonNull()
        ? ""
        : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
