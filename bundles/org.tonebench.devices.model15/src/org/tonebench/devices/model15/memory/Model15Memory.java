package org.tonebench.devices.model15.memory;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Durations;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package;

/** The memory models of the family. That of one make is loaded when it is first asked for. */
public final class Model15Memory {
  /** The settings that all three makes have in the same way. */
  public static final MemoryMap COMMON = load("common.xmi");

  public static final DipBank BANK = DipBanks.load(Model15Memory.class, "switches.xmi");

  /** One flag for each DIP switch, from switch 1 on. */
  public static final List<MemorySetting> SWITCHES =
      List.copyOf(COMMON.area("switches").getSettings());

  private static final Map<Model15Make, MemoryMap> LOADED = new ConcurrentHashMap<>();

  private Model15Memory() {}

  public static MemoryMap of(Model15Make make) {
    return LOADED.computeIfAbsent(
        make,
        any ->
            load(
                switch (make) {
                  case MODEL15T -> "model15t.xmi";
                  case MODEL15R -> "model15r.xmi";
                  case MODEL15B -> "model15b.xmi";
                }));
  }

  /** The value that a model object has for a setting, or else the setting's default. */
  public static Object valueIn(EObject owner, MemorySetting setting) {
    return Objects.requireNonNull(
        owner.eIsSet(setting.getFeature())
            ? owner.eGet(setting.getFeature())
            : setting.getDefaultValue());
  }

  public static boolean allows(MemorySetting setting, Object value) {
    return SettingValues.legal(setting, value).isPresent();
  }

  /** The range of a time that starts at zero: "0 to 9.9 s in steps of 0.1 s". */
  public static String timeRange(MemorySetting setting) {
    return "0 to "
        + Durations.text(Durations.ofSeconds(setting.getMost()))
        + " in steps of "
        + Durations.text(Durations.ofSeconds(setting.getStep()));
  }

  /** Whether DIP switches hold a setting on the makes that have them. */
  public static boolean isDipField(MemorySetting setting) {
    return BANK.getFields().stream().anyMatch(field -> field.getSetting() == setting);
  }

  private static MemoryMap load(String file) {
    return MemoryMap.load(Model15Memory.class, file, Model15Package.eINSTANCE);
  }
}
