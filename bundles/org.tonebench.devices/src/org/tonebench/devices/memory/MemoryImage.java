package org.tonebench.devices.memory;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;

/**
 * The typed values that one unit holds. An item is one repeat of a setting's area, and is 0 where
 * none is given. Two images that hold the same are equal, wherever their values came from.
 */
public final class MemoryImage {
  private final MemoryMap map;
  private final Map<MemoryArea, Integer> counts;

  /** Only what differs from the defaults. */
  private final Map<MemoryCell, Object> values = new HashMap<>();

  private final Set<MemoryCell> written = new HashSet<>();

  private record MemoryCell(MemorySetting setting, int item) {}

  /** A unit from the factory. */
  public MemoryImage(MemoryMap map) {
    this(map, Map.of());
  }

  /** A unit that has fewer items in some areas than the largest of its make. */
  public MemoryImage(MemoryMap map, Map<MemoryArea, Integer> counts) {
    this.map = map;
    this.counts = Map.copyOf(counts);
  }

  public MemoryMap map() {
    return map;
  }

  /** A unit of the same size, from the factory. */
  public MemoryImage blank() {
    return new MemoryImage(map, counts);
  }

  public MemoryImage copy() {
    MemoryImage copy = blank();
    copy.values.putAll(values);
    copy.written.addAll(written);
    return copy;
  }

  /** How many items an area has in all. */
  public int count(MemoryArea area) {
    if (area.getChosenBy() != null) {
      return count(selectorOf(area).getArea());
    }
    return counts.getOrDefault(area, area.getCount())
        * (area.getParent() == null ? 1 : count(area.getParent()));
  }

  /** Whether an item has an area; it lacks one that another choice would give it. */
  public boolean has(MemoryArea area, int item) {
    return area.getChosenBy() == null
        || find(selectorOf(area), item).equals(Optional.of(area.getChosenBy().getValue()));
  }

  /** The setting that one of an area's choices belongs to, for an area that is chosen. */
  public static MemorySetting selectorOf(MemoryArea area) {
    return (MemorySetting) area.getChosenBy().eContainer();
  }

  /** Empty where it has neither a value nor a default. */
  public Optional<Object> find(MemorySetting setting, int item) {
    Object value = values.get(new MemoryCell(setting, item));
    return Optional.ofNullable(value == null ? setting.getDefaultValue() : value);
  }

  public Optional<Object> find(MemorySetting setting) {
    return find(setting, 0);
  }

  public Object get(MemorySetting setting, int item) {
    return find(setting, item)
        .orElseThrow(() -> new IllegalStateException(setting.getName() + " has no value"));
  }

  public Object get(MemorySetting setting) {
    return get(setting, 0);
  }

  public <T> T get(MemorySetting setting, int item, Class<T> type) {
    return Objects.requireNonNull(type.cast(get(setting, item)));
  }

  public <T> T get(MemorySetting setting, Class<T> type) {
    return get(setting, 0, type);
  }

  public boolean isOn(MemorySetting setting, int item) {
    return (Boolean) find(setting, item).orElse(false);
  }

  public boolean isOn(MemorySetting setting) {
    return isOn(setting, 0);
  }

  public int whole(MemorySetting setting, int item) {
    return (Integer) get(setting, item);
  }

  public int whole(MemorySetting setting) {
    return whole(setting, 0);
  }

  public double number(MemorySetting setting) {
    return (Double) get(setting);
  }

  public Duration time(MemorySetting setting, int item) {
    return (Duration) get(setting, item);
  }

  public Duration time(MemorySetting setting) {
    return time(setting, 0);
  }

  /** The value of a setting that is text or keys. */
  public String string(MemorySetting setting) {
    return (String) get(setting);
  }

  /** As the language writes it. */
  public String text(MemorySetting setting, int item) {
    return SettingValues.text(setting, get(setting, item));
  }

  public String text(MemorySetting setting) {
    return text(setting, 0);
  }

  public boolean isDefault(MemorySetting setting, int item) {
    return !values.containsKey(new MemoryCell(setting, item));
  }

  public boolean isDefault(MemorySetting setting) {
    return isDefault(setting, 0);
  }

  public ValueOrigin origin(MemorySetting setting, int item) {
    if (written.contains(new MemoryCell(setting, item))) {
      return ValueOrigin.WRITTEN;
    }
    return isDefault(setting, item) ? ValueOrigin.DEFAULT : ValueOrigin.DERIVED;
  }

  public void set(MemorySetting setting, Object value) {
    set(setting, 0, value);
  }

  /** Stores a legal value. Where the setting chooses between areas, those areas are reset. */
  public void set(MemorySetting setting, int item, Object value) {
    reset(setting, item);
    boolean held = setting.getNeeds() == null || !isDefault(setting.getNeeds(), item);
    if (held && !value.equals(setting.getDefaultValue())) {
      values.put(new MemoryCell(setting, item), value);
    }
  }

  /** Stores a legal value that the system's text states. */
  public void setWritten(MemorySetting setting, int item, Object value) {
    set(setting, item, value);
    markWritten(setting, item);
  }

  /** Notes that the system's text states the value that a setting has. */
  public void markWritten(MemorySetting setting, int item) {
    written.add(new MemoryCell(setting, item));
  }

  /** Returns a setting to its default, and any area that it chooses. */
  public void reset(MemorySetting setting, int item) {
    var cell = new MemoryCell(setting, item);
    values.remove(cell);
    written.remove(cell);
    for (MemoryArea area : map.areas()) {
      if (area.getChosenBy() != null && selectorOf(area) == setting) {
        area.getSettings().forEach(chosen -> reset(chosen, item));
      }
    }
  }

  public void clear() {
    values.clear();
    written.clear();
  }

  public void writeTo(EObject owner) {
    writeTo(owner, 0);
  }

  /** Sets each feature of a model object that directly holds a value other than its default. */
  public void writeTo(EObject owner, int item) {
    for (MemorySetting setting : map.settingsOf(owner.eClass())) {
      if (!setting.isIndirect() && !isDefault(setting, item)) {
        Object value = get(setting, item);
        // A special choice is no value of the feature's type, so the make's code states it.
        if (!(value instanceof SettingChoice)) {
          owner.eSet(setting.getFeature(), value);
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoryImage image
        && image.map.model() == map.model()
        && image.counts.equals(counts)
        && image.values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
