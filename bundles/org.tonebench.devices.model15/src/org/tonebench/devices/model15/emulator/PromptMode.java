package org.tonebench.devices.model15.emulator;

import java.util.Locale;
import java.util.Map;
import org.tonebench.devices.model15.files.ProgramPrompts;

/** The Model 15B's programming mode. ENTER or PAGE accepts a value, or keeps the one shown. */
final class PromptMode implements OperatingMode {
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
    boolean accepts = key.equals(KeyNames.ENTER) || key.equals(KeyNames.PAGE);
    if (leaving) {
      leaving = false;
      at = 0;
      return !accepts;
    }
    if (accepts || key.equals(KeyNames.CLEAR)) {
      if (accepts) {
        accept();
      }
      keyed = "";
      leaving = !accepts || at == ProgramPrompts.ALL.size();
    } else if (key.matches("\\d")) {
      keyed =
          keyed.length() < String.valueOf(ProgramPrompts.highest(prompt())).length()
              ? keyed + key
              : key;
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
    if (!keyed.isEmpty() && Integer.parseInt(keyed) > ProgramPrompts.highest(prompt())) {
      remark = prompt() + " takes 0 to " + ProgramPrompts.highest(prompt());
      return;
    }
    if (!keyed.isEmpty()) {
      cells.put(prompt(), Integer.valueOf(keyed));
    }
    at++;
  }

  private String prompt() {
    return ProgramPrompts.ALL.get(at);
  }
}
