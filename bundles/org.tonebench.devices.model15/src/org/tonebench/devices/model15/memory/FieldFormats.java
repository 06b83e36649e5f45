package org.tonebench.devices.model15.memory;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.model15.TwoToneOrder;

/** The formats that are set in the field, as choices of the memory model's format setting. */
public final class FieldFormats {
  private static final MemorySetting FORMAT =
      Model15Memory.COMMON.setting(Literals.MODEL15__FORMATS);

  private FieldFormats() {}

  /** Empty for a format that only the factory sets. */
  public static Optional<SettingChoice> of(FormatOrder format) {
    if (!(format instanceof SwitchedOrder switched) || switched.isPreset()) {
      return Optional.empty();
    }
    return Optional.of(kindOf(format));
  }

  /** The choice for any format, whoever sets it. */
  public static SettingChoice kindOf(FormatOrder format) {
    return format instanceof TwoToneOrder twoTone
        ? of(twoTone.getCapacity())
        : choice(format.eClass());
  }

  public static SettingChoice of(CallCapacity capacity) {
    return choice(Literals.CALL_CAPACITY.getEEnumLiteral(capacity.getValue()));
  }

  /** The format that a user or a file names; empty unless some switch is for it. */
  public static Optional<SettingChoice> named(String word) {
    return Model15Memory.BANK.getFields().stream()
        .flatMap(field -> field.getFormats().stream())
        .filter(format -> word.equalsIgnoreCase(format.getWord()))
        .findFirst();
  }

  /** A new format of this kind, with none of its settings chosen. */
  public static FormatOrder create(SettingChoice format) {
    if (format.getEntry() instanceof EEnumLiteral capacity) {
      TwoToneOrder order = Model15Factory.eINSTANCE.createTwoToneOrder();
      order.setCapacity((CallCapacity) capacity.getInstance());
      return order;
    }
    return (FormatOrder) EcoreUtil.create((EClass) format.getEntry());
  }

  /** Those of a unit, in order. */
  public static List<SettingChoice> in(Model15 unit) {
    return unit.getFormats().stream().flatMap(format -> of(format).stream()).toList();
  }

  private static SettingChoice choice(EObject entry) {
    return SettingValues.choiceOf(FORMAT, entry).orElseThrow();
  }
}
