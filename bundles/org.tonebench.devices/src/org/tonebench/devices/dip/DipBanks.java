package org.tonebench.devices.dip;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.tonebench.devices.memory.XmiResources;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.dip.DipPackage;
import org.tonebench.model.memory.SettingChoice;

/**
 * Reads a bank's description, and positions against it. Positions are one A or B for each switch.
 */
public final class DipBanks {
  private DipBanks() {}

  /** A bank from an XMI file beside a class. It may refer to the memory models beside it. */
  public static DipBank load(Class<?> beside, String name) {
    EPackage.Registry.INSTANCE.put(DipPackage.eNS_URI, DipPackage.eINSTANCE);
    return (DipBank) XmiResources.load(beside, name);
  }

  /** The option that a field's switches choose. */
  public static DipOption optionOf(DipField field, String positions) {
    var own = new StringBuilder();
    field.getSwitches().forEach(number -> own.append(positions.charAt(number - 1)));
    return field.getOptions().stream()
        .filter(option -> option.getPositions().contentEquals(own))
        .findFirst()
        .orElseThrow();
  }

  /** The first of the options that make this choice. */
  public static Optional<DipOption> optionFor(DipField field, SettingChoice choice) {
    return field.getOptions().stream().filter(option -> option.getChoice() == choice).findFirst();
  }

  /** The fields that a switch is part of. */
  public static List<DipField> fieldsAt(DipBank bank, int number) {
    return bank.getFields().stream().filter(field -> field.getSwitches().contains(number)).toList();
  }

  /** A field's switch numbers: {@code 9-11}. */
  public static String span(DipField field) {
    List<Integer> switches = field.getSwitches();
    return switches.get(0) + (switches.size() == 1 ? "" : "-" + switches.get(switches.size() - 1));
  }

  public static String flipped(String positions, int number) {
    var moved = new StringBuilder(positions);
    moved.setCharAt(number - 1, positions.charAt(number - 1) == 'A' ? 'B' : 'A');
    return moved.toString();
  }
}
