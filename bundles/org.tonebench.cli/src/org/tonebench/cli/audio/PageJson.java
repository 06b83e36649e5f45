package org.tonebench.cli.audio;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Pages as {@code decode}, {@code encode} and {@code emulate} give them in JSON. */
public final class PageJson {
  private PageJson() {}

  public static JsonObject of(Page page) {
    return add(new JsonObject(), page);
  }

  private static JsonObject add(JsonObject json, Page page) {
    PagerCode code = page.code();
    return JsonValues.add(json,
        "format",
        code.format(),
        "text",
        code.text(),
        "tones",
        code.tones(),
        "address",
        Optional.of(code.digits()).filter(digits -> !digits.isEmpty()),
        "function",
        code.function(),
        "message",
        Optional.of(page.message()).filter(message -> !message.isEmpty()));
  }

  /** {@code alerted} is empty where no system was given. */
  public static JsonObject of(HeardPage heard, List<String> alerted) {
    JsonObject json = JsonValues.object("start", heard.start(), "length", heard.length());
    return JsonValues.add(add(json, heard.page()), "inverted", heard.inverted(), "alerted", alerted);
  }

  /** Prints {@code pages} one at a time, since a day of them would not fit in memory as JSON. */
  public static void print(CommandStreams terminal, Iterator<JsonObject> pages, JsonObject rest) {
    Gson gson = JsonValues.printer();
    try {
      var text = new BufferedWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
      JsonWriter json = gson.newJsonWriter(text);
      json.beginObject().name("pages").beginArray();
      pages.forEachRemaining(page -> gson.toJson(page, json));
      json.endArray();
      for (String key : rest.keySet()) {
        gson.toJson(rest.get(key), json.name(key));
      }
      json.endObject();
      text.append('\n').flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the keys of {@code more} to {@code json}, and gives that. */
  public static JsonObject addAll(JsonObject json, JsonObject more) {
    more.entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
    return json;
  }
}
