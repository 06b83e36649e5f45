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

  public static JsonObject json(String name, ReceiverEmulator handset) {
    OptionalDouble on = handset.receiverOn();
    return JsonValues.object(
        "name",
        name,
        "alerts",
        handset.alerts(),
        "display",
        handset.display(),
        "status",
        handset.status(),
        "receiverOn",
        on.isPresent() ? Math.round(on.getAsDouble() * 1e4) / 1e4 : Optional.empty(),
        "timeline",
        handset.timeline().stream()
            .map(moment -> JsonValues.object("time", moment.time(), "event", moment.event()))
            .toList());
  }

  /** Its status, then its display between vertical bars unless that is blank. */
  public static List<String> lines(String name, ReceiverEmulator handset) {
    List<String> lines = new ArrayList<>(List.of(name + ": " + handset.status()));
    List<String> display = handset.display();
    int width = display.stream().mapToInt(String::length).max().orElse(0);
    if (width > 0) {
      display.forEach(line -> lines.add("  |" + line + " ".repeat(width - line.length()) + "|"));
    }
    return lines;
  }
}
