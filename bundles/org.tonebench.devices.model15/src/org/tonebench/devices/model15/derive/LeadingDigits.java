package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;

/** Gives each format and fixed stack its key. */
final class LeadingDigits {
  private static final MemorySetting LEADING_DIGIT =
      Model15Memory.COMMON.setting(Literals.FORMAT_ORDER__LEADING_DIGIT);
  private static final List<String> KEYS =
      SettingValues.all(LEADING_DIGIT).stream().map(String.class::cast).toList();

  private LeadingDigits() {}

  static void assign(EncoderDraft draft) {
    Model15 unit = draft.unit();
    if (isAlone(unit)) {
      FormatOrder only = unit.getFormats().get(0);
      if (only.getLeadingDigit() != null && draft.written().getFormats().size() == 1) {
        draft.report(
            Model15Finding.MODEL15_NO_EFFECT,
            draft.place(only, setting(only)),
            "a unit with one format takes no leading digit, so "
                + only.getLeadingDigit()
                + " is not keyed");
      }
      only.setLeadingDigit(null);
      return;
    }
    List<EObject> parts =
        Stream.<EObject>concat(unit.getFormats().stream(), unit.getFixedStacks().stream()).toList();
    List<String> free = new ArrayList<>(KEYS);
    for (EObject part : parts) {
      if (part.eGet(setting(part)) instanceof String key && !free.remove(key)) {
        draft.refuse(
            part,
            setting(part),
            KEYS.contains(key)
                ? "leading digit " + key + " is used twice"
                : "a leading digit is " + SettingValues.range(LEADING_DIGIT) + ", not " + key);
      }
    }
    for (EObject part : parts) {
      if (!part.eIsSet(setting(part))) {
        if (free.isEmpty()) {
          draft.refuse(
              part,
              "a Model 15 has "
                  + KEYS.size()
                  + " leading digits for its formats and fixed stacks, and "
                  + draft.name()
                  + " needs "
                  + parts.size());
        } else {
          part.eSet(setting(part), free.remove(0));
        }
      }
    }
  }

  /** For a unit that has lost faulty parts since its digits were given out. */
  static void dropIfAlone(Model15 unit) {
    if (isAlone(unit)) {
      unit.getFormats().get(0).setLeadingDigit(null);
    }
  }

  private static boolean isAlone(Model15 unit) {
    return unit.getFormats().size() == 1 && unit.getFixedStacks().isEmpty();
  }

  private static EAttribute setting(EObject part) {
    return part instanceof FixedStack
        ? Literals.FIXED_STACK__LEADING_DIGIT
        : Literals.FORMAT_ORDER__LEADING_DIGIT;
  }
}
