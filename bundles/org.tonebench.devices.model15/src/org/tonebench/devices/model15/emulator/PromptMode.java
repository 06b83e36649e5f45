package org.tonebench.devices.model15.emulator;

import java.util.List;
import java.util.Locale;
import org.tonebench.devices.memory.program.KeyReply;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.model15.files.ProgramPrompts;
import org.tonebench.devices.model15.files.StoredSettings;
import org.tonebench.model.memory.MemoryCommand;
import org.tonebench.model.memory.MemorySetting;

/** The Model 15B's programming mode. ENTER or PAGE accepts a value, or keeps the one shown. */
final class PromptMode implements OperatingMode {
  private final StoredSettings stored;
  private final List<MemoryCommand> prompts;
  private int at;
  private String keyed = "";
  private String remark = "";
  private boolean leaving;

  PromptMode(StoredSettings stored) {
    this.stored = stored;
    prompts = stored.image().map().commands();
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
      leaving = !accepts || at == prompts.size();
    } else if (key.matches("\\d")) {
      keyed = keyed.length() < setting().getWidth() ? keyed + key : key;
    }
    return true;
  }

  @Override
  public String display() {
    if (leaving) {
      return "donE ?";
    }
    // The name of a prompt that takes one digit is padded to four places.
    String name =
        String.format(Locale.ROOT, setting().getWidth() == 1 ? "%-4s" : "%s", prompt().getCode());
    String held = KeyedCommand.copying(prompt(), stored.image(), 0).parameterKeys();
    return name + "=" + (keyed.isEmpty() ? String.valueOf(Integer.parseInt(held)) : keyed);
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
    if (!keyed.isEmpty() && stored.enter(prompt(), keyed) instanceof KeyReply.KeyRejected) {
      remark = ProgramPrompts.range(prompt());
    } else {
      at++;
    }
  }

  private MemoryCommand prompt() {
    return prompts.get(at);
  }

  private MemorySetting setting() {
    return prompt().getStores().get(0);
  }
}
