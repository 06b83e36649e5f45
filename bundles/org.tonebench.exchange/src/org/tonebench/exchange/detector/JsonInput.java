package org.tonebench.exchange.detector;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.exchange.ImportInput;

/** A file to import, as JSON. */
public final class JsonInput {
  /** An object's first key or an array's first value; an INI file's [section] is neither. */
  private static final Pattern START =
      Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+([{\\[\\]]|\"[^\"]*+\"\\s*+,|[\\d.]++\\s*+,))");

  private final JsonElement root;

  private JsonInput(ImportInput input) {
    try {
      root = JsonParser.parseString(input.text());
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      throw new Refusal(
          input.path() + " is not well-formed JSON" + (line.find() ? ": see " + line.group() : ""),
          e);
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
