package org.tonebench.devices.dip;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.dip.DipPackage;

/**
 * Reads a bank's description, and positions against it. Positions are one A or B for each switch.
 */
public final class DipBanks {
  private DipBanks() {}

  /** A bank from an XMI resource beside a class. */
  public static DipBank load(Class<?> beside, String name) {
    EPackage.Registry.INSTANCE.put(DipPackage.eNS_URI, DipPackage.eINSTANCE);
    var resource = new XMIResourceImpl(URI.createURI("tonebench:/" + name));
    try (InputStream in = beside.getResourceAsStream(name)) {
      resource.load(in, Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (DipBank) resource.getContents().get(0);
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

  /** The lowest of the options that have a value. */
  public static Optional<DipOption> optionFor(DipField field, String value) {
    return field.getOptions().stream()
        .filter(option -> option.getValue().equals(value))
        .findFirst();
  }

  /** The fields that take in a switch. */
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
