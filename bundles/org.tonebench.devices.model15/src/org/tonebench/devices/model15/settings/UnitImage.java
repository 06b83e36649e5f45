package org.tonebench.devices.model15.settings;

import java.util.List;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;

/** Copies the values of a unit's model into a memory image. */
final class UnitImage {
  private final MemoryImage image;
  private final BiPredicate<EObject, EStructuralFeature> written;

  private UnitImage(MemoryMap map, BiPredicate<EObject, EStructuralFeature> written) {
    image = new MemoryImage(map);
    this.written = written;
  }

  /** The items of the repeated areas are the unit's formats, calls and fixed stacks, in order. */
  static MemoryImage of(Model15 unit, BiPredicate<EObject, EStructuralFeature> written) {
    var copy = new UnitImage(Model15Memory.of(unit.getMake()), written);
    copy.take(unit, 0);
    int callsPerFormat =
        Model15Memory.COMMON.setting(Literals.PLECTRON_CALL__NUMBER).getArea().getCount();
    for (int at = 0; at < unit.getFormats().size(); at++) {
      FormatOrder format = unit.getFormats().get(at);
      copy.take(format, at);
      copy.image.set(
          Model15Memory.COMMON.setting(Literals.MODEL15__FORMATS),
          at,
          FieldFormats.kindOf(format).getValue());
      for (int call = 0; call < format.eContents().size(); call++) {
        copy.take(format.eContents().get(call), at * callsPerFormat + call);
      }
    }
    for (int at = 0; at < unit.getFixedStacks().size(); at++) {
      copy.take(unit.getFixedStacks().get(at), at);
    }
    List<SwitchField> fields = SwitchField.of(unit);
    for (SwitchField field : fields) {
      field
          .choice()
          .ifPresent(choice -> copy.put(field.setting(), field.owner(), 0, choice.getValue()));
    }
    if (copy.image.map().settings().containsAll(Model15Memory.SWITCHES)) {
      SwitchPositions.store(new SwitchPositions(fields).text(), copy.image);
    }
    return copy.image;
  }

  /**
   * Takes all but the settings of the DIP fields, which a preset format has too and never reads.
   */
  private void take(EObject part, int item) {
    for (MemorySetting setting : image.map().settingsOf(part.eClass())) {
      if (!setting.isIndirect()
          && part.eIsSet(setting.getFeature())
          && !Model15Memory.isDipField(setting)) {
        Object value = part.eGet(setting.getFeature());
        put(setting, part, item, value instanceof List<?> several ? List.copyOf(several) : value);
      }
    }
  }

  private void put(MemorySetting setting, EObject part, int item, Object value) {
    if (written.test(part, setting.getFeature())
        || setting.getOtherFeatures().stream().anyMatch(other -> written.test(part, other))) {
      image.setWritten(setting, item, value);
    } else {
      image.set(setting, item, value);
    }
  }
}
