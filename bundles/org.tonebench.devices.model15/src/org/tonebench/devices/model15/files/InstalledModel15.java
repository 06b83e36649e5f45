package org.tonebench.devices.model15.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.model15.derive.DerivedModel15;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.TwoToneOrder;

/**
 * All that an installer has of one unit: how it was ordered, and what its switches or memory hold.
 *
 * @param order its field settings are open
 * @param assumptions what the files did not say
 */
public record InstalledModel15(
    Model15 order, SettingsStore store, Map<String, Integer> cells, List<String> assumptions) {
  /** Refuses faulty files, naming the file, the line and the cause. */
  public static InstalledModel15 read(DeviceFiles files, Model15Make make, SettingsStore store) {
    String text = files.requiredText(store.fileName());
    String path = files.pathOf(store.fileName());
    Map<String, Integer> cells = store.parse(text, path);
    String orderPath = files.pathOf(OrderWriter.FILE);
    InstalledModel15 unit =
        files
            .text(OrderWriter.FILE)
            .map(
                order ->
                    new InstalledModel15(
                        OrderReader.read(order, orderPath), store, cells, List.of()))
            .orElseGet(() -> guessed(make, store, cells, text));
    if (unit.order.getMake() != make) {
      throw new Refusal(
          orderPath + " is the order for a " + unit.order.getMake() + ", not a " + make);
    }
    DerivedModel15 settled;
    try {
      settled = unit.settle();
    } catch (Refusal refusal) {
      throw new Refusal(path + ": " + refusal.reason(), refusal);
    }
    for (Finding finding : settled.findings()) {
      if (finding.isError()) {
        throw new Refusal(orderPath + ": " + finding.message());
      }
    }
    List<String> assumed = new ArrayList<>(unit.assumptions);
    List<String> missing = store.missing(cells);
    if (!missing.isEmpty()) {
      assumed.add(
          path
              + " does not give "
              + EnglishText.and(missing)
              + "; the factory's values are taken.");
    }
    return new InstalledModel15(unit.order, store, cells, List.copyOf(assumed));
  }

  public DerivedModel15 settle() {
    Model15 unit = EcoreUtil.copy(order);
    for (FormatOrder format : unit.getFormats()) {
      if (format instanceof TwoToneOrder twoTone
          && twoTone.getCapacity() == CallCapacity.OPEN
          && !twoTone.isPreset()) {
        twoTone.setCapacity(CallCapacity.THOUSAND);
      }
    }
    store.extras().forEach(unit::eUnset);
    store.apply(cells, unit);
    return DerivedModel15.of(unit);
  }

  /** The same unit with other contents in its memory. */
  public InstalledModel15 holding(Map<String, Integer> other) {
    return new InstalledModel15(order, store, Map.copyOf(other), assumptions);
  }

  private static InstalledModel15 guessed(
      Model15Make make, SettingsStore store, Map<String, Integer> cells, String text) {
    SettingsStore.GuessedFormats guess = store.guess(cells, text);
    Model15 order = Model15Factory.eINSTANCE.createModel15();
    order.setMake(make);
    guess
        .formats()
        .forEach(name -> SwitchField.switchedFormat(name).ifPresent(order.getFormats()::add));
    List<String> names =
        order.getFormats().stream()
            .flatMap(format -> SwitchField.switchedAs(format).stream())
            .toList();
    return new InstalledModel15(
        order,
        store,
        cells,
        List.of(
            "There is no "
                + OrderWriter.FILE
                + " to say how the unit was ordered. It is taken to have "
                + (names.isEmpty()
                    ? "no format that is set in the field"
                    : EnglishText.and(names) + " alone")
                + ", "
                + guess.reason()
                + ". If that is wrong, name the format: --format F for emulate, --set format=F for import."));
  }
}
