package org.tonebench.devices.model15.emulator;

import java.util.Locale;
import java.util.Map;
import org.tonebench.devices.model15.files.Prompts;

/** The Model 15B's programming mode. ENTER or PAGE accepts a value, or keeps the one shown. */
final class PromptMode implements Mode {
  private final Map<String, Integer> cells;
  private int at;
  private String keyed = "";
  private String remark = "";
  private boolean leaving;

  /** The cells have a value for every prompt. */
  PromptMode(Map<String, Integer> cells) {
    this.cells = cells;
  }

  @Override
  public boolean press(String key) {
    remark = "";
    boolean accepts = key.equals(Keys.ENTER) || key.equals(Keys.PAGE);
    if (leaving) {
      leaving = false;
      at = 0;
      return !accepts;
    }
    if (accepts || key.equals(Keys.CLEAR)) {
      if (accepts) {
        accept();
      }
      keyed = "";
      leaving = !accepts || at == Prompts.ALL.size();
    } else if (key.matches("\\d")) {
      keyed =
          keyed.length() < String.valueOf(Prompts.highest(prompt())).length() ? keyed + key : key;
    }
    return true;
  }

  @Override
  public String display() {
    return leaving
        ? "donE ?"
        : String.format(
                Locale.ROOT, "%-4s=%s", prompt(), keyed.isEmpty() ? cells.get(prompt()) : keyed)
            .replace("tlk =", "tlk=");
  }

  @Override
  public String status() {
    return !remark.isEmpty()
        ? remark
        : leaving
            ? "ENTER leaves programming mode; another key starts over"
            : "programming mode: key a value or none, then ENTER";
  }

  private void accept() {
    if (!keyed.isEmpty() && Integer.parseInt(keyed) > Prompts.highest(prompt())) {
      remark = prompt() + " takes 0 to " + Prompts.highest(prompt());
      return;
    }
    if (!keyed.isEmpty()) {
      cells.put(prompt(), Integer.valueOf(keyed));
    }
    at++;
  }

  private String prompt() {
    return Prompts.ALL.get(at);
  }
}
