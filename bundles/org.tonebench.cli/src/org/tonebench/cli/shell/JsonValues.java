package org.tonebench.cli.shell;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;

/** Builds JSON from plain values. */
public final class JsonValues {
  private JsonValues() {}

  /** An object from keys and values in turn. An empty {@link Optional} is {@code null}. */
  public static JsonObject object(Object... keysAndValues) {
    var object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add((String) keysAndValues[i], value(keysAndValues[i + 1]));
    }
    return object;
  }

  /** The layout of every command's JSON. */
  public static Gson printer() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();
  }

  /** Writes a value that is no list and no object. */
  static void writePlain(JsonWriter json, Object plain) throws IOException {
    JsonElement element = value(plain);
    if (element.isJsonNull()) {
      json.nullValue();
    } else if (element.getAsJsonPrimitive().isString()) {
      json.value(element.getAsString());
    } else {
      json.jsonValue(element.getAsString());
    }
  }

  /** A frequency is given in hertz, a time in seconds. */
  private static JsonElement value(Object value) {
    if (value instanceof JsonElement element) {
      return element;
    }
    if (value instanceof JsonMembers members) {
      return object(members.toArray());
    }
    if (value instanceof Optional<?> optional) {
      return optional.isPresent()
          ? value(Objects.requireNonNull(optional.get()))
          : JsonNull.INSTANCE;
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? value(optional.getAsInt()) : JsonNull.INSTANCE;
    }
    if (value instanceof Collection<?> items) {
      var array = new JsonArray();
      for (Object item : items) {
        array.add(value(Objects.requireNonNull(item)));
      }
      return array;
    }
    if (value instanceof Frequency frequency) {
      return rounded(frequency.hertz());
    }
    if (value instanceof Duration time) {
      return rounded(Durations.seconds(time));
    }
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    return value instanceof Boolean flag
        ? new JsonPrimitive(flag)
        : new JsonPrimitive(value.toString());
  }

  private static JsonElement rounded(double value) {
    return new JsonPrimitive(Decimals.rounded(value, 1, 3));
  }
}
