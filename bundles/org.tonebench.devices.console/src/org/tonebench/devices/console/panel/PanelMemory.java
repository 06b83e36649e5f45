package org.tonebench.devices.console.panel;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.memory.SettingFinding;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.memory.WrittenSettings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.signal.alert.AlertTone;

/** The memory models of both makes, and the way between a memory and a panel's settings. */
public final class PanelMemory {
  public static final MemoryMap CONSOLE = MemoryMap.load(PanelMemory.class, "console.xmi");
  public static final MemoryMap RUNTIME = MemoryMap.load(PanelMemory.class, "runtime.xmi");

  static final MemorySetting TONE_STEP = CONSOLE.setting("tone-step");
  static final MemorySetting TIME_STEP = CONSOLE.setting("time-step");
  private static final MemorySetting DELAY = CONSOLE.setting("key-up-delay");
  private static final MemorySetting GAP = CONSOLE.setting("stack-gap");
  private static final MemorySetting LIMIT = CONSOLE.setting("stack-limit");
  private static final MemorySetting TALK = CONSOLE.setting("talk-time");
  private static final MemorySetting ALERT = CONSOLE.setting("alert");
  private static final MemorySetting ID = CONSOLE.setting("station-id");
  private static final MemorySetting INTERVAL = CONSOLE.setting("id-interval");

  private PanelMemory() {}

  /** The memory that an encoder's text gives. A bad setting is reported, and keeps its default. */
  public static MemoryImage read(
      GenericEncoder encoder, MemoryMap map, Consumer<Finding> findings) {
    MemoryImage memory = WrittenSettings.read(encoder, map, findings);
    try {
      alert(memory);
    } catch (Refusal refusal) {
      memory.reset(ALERT, 0);
      encoder.getSettings().stream()
          .filter(line -> ALERT.getKeyword().equals(line.getKeyword()))
          .limit(1)
          .map(
              line -> Finding.of(SettingFinding.BAD_SETTING, ModelPlace.of(line), refusal.reason()))
          .forEach(findings);
    }
    return rounded(memory);
  }

  /** A copy whose delay, gap and talk time lie on its own time step. */
  public static MemoryImage rounded(MemoryImage memory) {
    MemoryImage rounded = memory.copy();
    ConsoleSteps steps = ConsoleSteps.of(memory);
    for (MemorySetting setting : List.of(DELAY, GAP, TALK)) {
      Duration wanted = memory.time(setting);
      Duration held = steps.pause(wanted);
      if (!held.equals(wanted)) {
        boolean legal = SettingValues.legal(setting, held).isPresent();
        rounded.set(setting, legal ? held : held.minus(memory.time(TIME_STEP)));
      }
    }
    return rounded;
  }

  /**
   * What a memory makes a panel send.
   *
   * @throws Refusal if the alert's figures are faulty
   */
  public static PanelSettings settings(MemoryImage memory) {
    return new PanelSettings(
        memory.time(DELAY),
        memory.time(GAP),
        memory.get(LIMIT) instanceof Integer most ? OptionalInt.of(most) : OptionalInt.empty(),
        memory.time(TALK),
        alert(memory),
        Optional.of(memory.string(ID)).filter(id -> !id.isEmpty()),
        memory.time(INTERVAL));
  }

  /** The memory of a Runtime encoder that has these settings. */
  public static MemoryImage of(PanelSettings settings) {
    var memory = new MemoryImage(RUNTIME);
    memory.set(DELAY, settings.keyUpDelay());
    memory.set(GAP, settings.stackGap());
    settings.stackLimit().ifPresent(most -> memory.set(LIMIT, most));
    memory.set(TALK, settings.talkTime());
    settings.alert().ifPresent(alert -> memory.set(ALERT, text(alert)));
    settings.stationId().ifPresent(id -> memory.set(ID, id));
    memory.set(INTERVAL, settings.idInterval());
    return memory;
  }

  /** A line for each setting that differs. An alert counts by its sound, however it is spelt. */
  static List<String> differences(MemoryImage old, MemoryImage now) {
    boolean sameAlert = alert(old).equals(alert(now));
    return MemoryTables.differences(
        old,
        now,
        now.map().settings().stream().filter(setting -> setting != ALERT || !sameAlert).toList());
  }

  private static Optional<AlertTone> alert(MemoryImage memory) {
    return memory.isDefault(ALERT)
        ? Optional.empty()
        : Optional.of(AlertTone.named(memory.string(ALERT)));
  }

  private static String text(AlertTone alert) {
    String kind = alert.kind().name().toLowerCase(Locale.ROOT);
    return alert.equals(AlertTone.named(kind))
        ? kind
        : "%s low %s high %s period %s length %s"
            .formatted(
                kind,
                alert.low(),
                alert.high(),
                Durations.text(alert.period()),
                Durations.text(alert.length()));
  }
}
