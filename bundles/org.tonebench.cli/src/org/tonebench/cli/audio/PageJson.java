package org.tonebench.cli.audio;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.tonebench.cli.shell.Json;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;

/** Pages as {@code decode}, {@code encode} and {@code emulate} give them in JSON. */
public final class PageJson {
  private PageJson() {}

  public static JsonObject of(Page page) {
    Code code = page.code();
    return Json.object(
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
    JsonObject json = Json.object("start", heard.start(), "length", heard.length());
    addAll(json, of(heard.page()));
    return addAll(json, Json.object("inverted", heard.inverted(), "alerted", alerted));
  }

  /** Adds the keys of {@code more} to {@code json}, and gives that. */
  public static JsonObject addAll(JsonObject json, JsonObject more) {
    more.entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
    return json;
  }
}
