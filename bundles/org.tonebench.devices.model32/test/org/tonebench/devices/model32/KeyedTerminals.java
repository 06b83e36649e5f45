package org.tonebench.devices.model32;

import java.util.List;
import java.util.Map;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.model32.call.Model32Emulator;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ScriptFiles;
import org.tonebench.signal.air.Transmission;

/** Model 32 terminals for tests, set up from their keys alone. */
final class KeyedTerminals {
  private KeyedTerminals() {}

  static TerminalMemory memory(String script) {
    return ScriptFiles.of(DeviceFiles.ofText(Map.of(KeyScript.TEXT_FILE, script))).programmed();
  }

  static Model32Emulator emulator(String script) {
    return new Model32Emulator(memory(script));
  }

  /** Each page that went out, with any message. */
  static List<String> pages(List<Transmission> sent) {
    return sent.stream()
        .flatMap(keyUp -> keyUp.pages().stream())
        .map(page -> page.code().text() + (page.message().isEmpty() ? "" : " | " + page.message()))
        .toList();
  }
}
