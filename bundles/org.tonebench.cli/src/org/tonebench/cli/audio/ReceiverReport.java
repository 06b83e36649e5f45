package org.tonebench.cli.audio;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.devices.ReceiverEmulator;

/** The state of a simulated receiver, as the commands give it. */
public final class ReceiverReport {
  private ReceiverReport() {}

  public static JsonObject json(String name, ReceiverEmulator emulator) {
    OptionalDouble on = emulator.receiverOn();
    return JsonValues.object(
        "name",
        name,
        "alerts",
        emulator.alerts(),
        "display",
        emulator.display(),
        "status",
        emulator.status(),
        "receiverOn",
        on.isPresent() ? Math.round(on.getAsDouble() * 1e4) / 1e4 : Optional.empty(),
        "timeline",
        emulator.timeline().stream()
            .map(event -> JsonValues.object("time", event.time(), "event", event.event()))
            .toList());
  }

  /** Its status, then its display between vertical bars unless that is blank. */
  public static List<String> lines(String name, ReceiverEmulator emulator) {
    List<String> lines = new ArrayList<>(List.of(name + ": " + emulator.status()));
    List<String> display = emulator.display();
    int width = display.stream().mapToInt(String::length).max().orElse(0);
    if (width > 0) {
      display.forEach(line -> lines.add("  |" + line + " ".repeat(width - line.length()) + "|"));
    }
    return lines;
  }
}
