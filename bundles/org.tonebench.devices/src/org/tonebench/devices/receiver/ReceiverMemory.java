package org.tonebench.devices.receiver;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryReader;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.memory.MemorySetting;

/** Fills a receiver's memory image from its declaration. */
public final class ReceiverMemory {
  private ReceiverMemory() {}

  /**
   * A reader that reports a value out of range and stores the nearest legal one, so that a faulty
   * receiver still has a sheet.
   */
  public static MemoryReader reader(
      MemoryImage image, FindingKind kind, ReceiverFindings findings) {
    return new MemoryReader(image, kind, findings::add)
        .keepingNearest()
        .worded(ReceiverMemory::outOfRange);
  }

  /**
   * Stores a value that the make has worked out. It counts as written if the declaration states the
   * setting, and else as derived.
   */
  public static void store(
      MemoryImage image, MemorySetting setting, int item, EObject declaration, Object value) {
    if (declaration.eIsSet(setting.getFeature())
        || setting.getOtherFeatures().stream()
            .filter(declaration.eClass().getEAllStructuralFeatures()::contains)
            .anyMatch(declaration::eIsSet)) {
      image.setWritten(setting, item, value);
    } else {
      image.set(setting, item, value);
    }
  }

  /** Empty where a setting has no value, or has a special choice such as {@code off}. */
  public static <T> Optional<T> valueOf(MemoryImage image, MemorySetting setting, Class<T> type) {
    return image.find(setting).filter(type::isInstance).map(type::cast);
  }

  private static String outOfRange(MemorySetting setting, String value) {
    return Objects.requireNonNullElse(setting.getPhrase(), "the " + setting.getLabel())
        + " is "
        + (SettingValues.hasRange(setting)
            ? "from " + SettingValues.span(setting)
            : SettingValues.range(setting))
        + ", not "
        + value;
  }
}
