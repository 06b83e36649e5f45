package org.tonebench.devices.model15.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;

/**
 * A field of the DIP switches, bound to the model object that holds its value.
 *
 * @param owner the format or unit that has the field's feature
 * @param reader the format that the field is read for, or the unit if it is read for all
 */
public record SwitchField(DipField dip, EObject owner, EObject reader) {
  public static List<SwitchField> of(Model15 unit) {
    return of(unit, unit.getFormats());
  }

  /** The fields that a unit with these formats reads, in the order of the bank. */
  public static List<SwitchField> of(Model15 unit, List<FormatOrder> formats) {
    List<SwitchField> fields = new ArrayList<>();
    for (DipField dip : Model15Memory.BANK.getFields()) {
      boolean shared = dip.getSetting().getFeature().getEContainingClass().isInstance(unit);
      if (dip.getFormats().isEmpty()) {
        fields.add(new SwitchField(dip, unit, unit));
      }
      for (SettingChoice kind : dip.getFormats()) {
        for (FormatOrder format : formats) {
          if (FieldFormats.of(format).equals(Optional.of(kind))) {
            fields.add(new SwitchField(dip, shared ? unit : format, format));
          }
        }
      }
    }
    return fields;
  }

  public MemorySetting setting() {
    return dip.getSetting();
  }

  public EStructuralFeature feature() {
    return setting().getFeature();
  }

  /** Whether the model gives it a value. */
  public boolean isSet() {
    return owner.eIsSet(feature()) || isSilent();
  }

  /** Empty while it has no value, or has one that the unit lacks. */
  public Optional<SettingChoice> choice() {
    if (isSilent()) {
      return SettingValues.choices(setting()).stream().filter(SettingChoice::isSpecial).findFirst();
    }
    if (!isSet()) {
      return Optional.empty();
    }
    return SettingValues.choiceOf(
        setting(), isSpecialPlan() ? specialPlan() : owner.eGet(feature()));
  }

  /** The lowest positions that make its {@link #choice}. */
  public Optional<DipOption> option() {
    return choice().flatMap(choice -> DipBanks.optionFor(dip, choice));
  }

  /** Gives the model this value. A plan of the user's own stays when the choice is Special. */
  public void choose(SettingChoice choice) {
    if (!choice().equals(Optional.of(choice))) {
      unset();
      if (choice.isSpecial()) {
        setting().getOtherFeatures().forEach(noTone -> owner.eSet(noTone, true));
      } else {
        owner.eSet(feature(), choice.getValue());
      }
    }
  }

  public void unset() {
    owner.eUnset(feature());
    setting().getOtherFeatures().forEach(owner::eUnset);
  }

  /** Whether it chooses a plan that the factory has to supply. */
  public boolean isSpecialPlan() {
    return owner.eGet(feature()) instanceof CodePlan plan
        && (SettingWords.isCustom(plan) || plan == specialPlan());
  }

  /** "timing NecA". */
  public String describe() {
    return setting().getLabel() + " " + choice().map(SettingChoice::getWord).orElse("open");
  }

  /** A tone group of "none" is held by a flag beside the group's own feature. */
  private boolean isSilent() {
    return setting().getOtherFeatures().stream().anyMatch(owner::eIsSet);
  }

  private static CodePlan specialPlan() {
    return BuiltInCatalog.plan("Special");
  }
}
