package org.tonebench.cli.audio;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.tonebench.cli.shell.JsonMembers;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Pages as {@code decode}, {@code encode} and {@code emulate} give them in JSON. */
public final class PageJson {
  private PageJson() {}

  public static JsonObject of(Page page) {
    return JsonValues.object(add(new JsonMembers(), page).toArray());
  }

  private static JsonMembers add(JsonMembers json, Page page) {
    PagerCode code = page.code();
    return json.add(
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
  public static JsonMembers of(HeardPage heard, List<String> alerted) {
    JsonMembers json = new JsonMembers().add("start", heard.start(), "length", heard.length());
    return add(json, heard.page()).add("inverted", heard.inverted(), "alerted", alerted);
  }

  /** Adds the keys of {@code more} to {@code json}, and gives that. */
  public static JsonObject addAll(JsonObject json, JsonObject more) {
    more.entrySet().forEach(entry -> json.add(entry.getKey(), entry.getValue()));
    return json;
  }
}
