package org.tonebench.devices.model15.files;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.model15.derive.DerivedModel15;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.TwoToneOrder;

/**
 * All that an installer has of one unit: how it was ordered, and what its switches or memory hold.
 *
 * @param order has no value for what is set in the field
 * @param assumptions what the files did not say
 */
public record InstalledModel15(
    Model15 order, SettingsStore store, StoredSettings stored, List<String> assumptions) {
  /**
   * Refuses faulty files, naming the file, the line and the cause.
   *
   * @param formats what the user says that a unit with no order sheet has; guessed if empty
   */
  public static InstalledModel15 read(
      DeviceFiles files, Model15Make make, SettingsStore store, List<SettingChoice> formats) {
    String text = files.requiredText(store.fileName());
    String path = files.pathOf(store.fileName());
    StoredSettings stored = store.parse(text, path);
    String orderPath = files.pathOf(OrderWriter.FILE);
    List<String> assumed = new ArrayList<>();
    Model15 order =
        files
            .text(OrderWriter.FILE)
            .map(sheet -> OrderReader.read(sheet, orderPath))
            .orElse(orderOf(make, formats));
    if (files.text(OrderWriter.FILE).isEmpty() && formats.isEmpty()) {
      SettingsStore.GuessedFormats guess = store.guess(stored, text);
      order = orderOf(make, guess.formats());
      assumed.add(assumption(guess));
    }
    if (order.getMake() != make) {
      throw new Refusal(orderPath + " is the order for a " + order.getMake() + ", not a " + make);
    }
    List<String> missing = store.missing(stored);
    if (!missing.isEmpty()) {
      assumed.add(
          path
              + " does not give "
              + EnglishText.and(missing)
              + "; the factory's values are taken.");
    }
    var unit = new InstalledModel15(order, store, stored, List.copyOf(assumed));
    DerivedModel15 derived;
    try {
      derived = unit.derive();
    } catch (Refusal refusal) {
      throw new Refusal(path + ": " + refusal.reason(), refusal);
    }
    for (Finding finding : derived.findings()) {
      if (finding.isError()) {
        throw new Refusal(orderPath + ": " + finding.message());
      }
    }
    return unit;
  }

  /** The order and the stored values together, as one model. */
  public DerivedModel15 derive() {
    Model15 unit = EcoreUtil.copy(order);
    for (FormatOrder format : unit.getFormats()) {
      if (format instanceof TwoToneOrder twoTone
          && twoTone.getCapacity() == CallCapacity.OPEN
          && !twoTone.isPreset()) {
        twoTone.setCapacity(CallCapacity.THOUSAND);
      }
    }
    store.applyFields(stored, unit);
    stored.writeTo(unit);
    return DerivedModel15.of(unit);
  }

  /** The same unit with a memory of its own, which program mode may change. */
  public InstalledModel15 copy() {
    return new InstalledModel15(order, store, stored.copy(), assumptions);
  }

  private static Model15 orderOf(Model15Make make, List<SettingChoice> formats) {
    Model15 order = Model15Factory.eINSTANCE.createModel15();
    order.setMake(make);
    formats.forEach(format -> order.getFormats().add(FieldFormats.create(format)));
    return order;
  }

  private static String assumption(SettingsStore.GuessedFormats guess) {
    List<String> names = guess.formats().stream().map(SettingChoice::getWord).toList();
    return "There is no "
        + OrderWriter.FILE
        + " to say how the unit was ordered. It is taken to have "
        + (names.isEmpty()
            ? "no format that is set in the field"
            : EnglishText.and(names) + " alone")
        + ", "
        + guess.reason()
        + ". If that is wrong, name the format: --format F for emulate, --set format=F for import.";
  }

  /** The format that a user names; refuses one that is not set in the field. */
  public static SettingChoice formatNamed(String name) {
    return FieldFormats.named(name.strip())
        .orElseThrow(
            () ->
                new Refusal(
                    "a Model 15 is set in the field for 100-call, 1000-call, universal or reach, not "
                        + SettingsLines.shown(name)));
  }
}
