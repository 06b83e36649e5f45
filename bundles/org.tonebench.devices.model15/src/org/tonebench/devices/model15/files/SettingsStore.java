package org.tonebench.devices.model15.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.Model15;

/**
 * Where a make keeps what is set in the field, and the file that lists it. Each switch, select code
 * or prompt is a cell with a number in it; one that is not given is as the factory leaves it.
 */
public interface SettingsStore {
  String fileName();

  /** The settings that it holds beside the fields of the switch bank. */
  List<EStructuralFeature> extras();

  /** The cells of a unit, in the order in which they are set. */
  Map<String, Integer> cellsOf(Model15Settings settings);

  /** Sets a unit that has its formats from cells; refuses one that it does not have. */
  void apply(Map<String, Integer> cells, Model15 unit);

  /** Refuses a faulty line, naming it in {@code path}. */
  Map<String, Integer> parse(String text, String path);

  /** The cells that a whole file would give, and this one does not. */
  default List<String> missing(Map<String, Integer> cells) {
    return List.of();
  }

  /** Whether a file of any name looks like this one. */
  boolean resembles(String text);

  String write(Model15Settings settings);

  /** What is to be done to a unit that was set as {@code old}; empty if nothing. */
  Optional<String> writeChanges(Model15Settings old, Model15Settings now);

  /** What is done to set one cell, and to what end: "set switch 9 to B (timing NecC)". */
  String action(String cell, Model15Settings settings);

  /** For want of an order sheet: the formats that the file points to, and why. */
  GuessedFormats guess(Map<String, Integer> cells, String text);

  /** Formats by their names in the switch bank's description. */
  record GuessedFormats(List<String> formats, String reason) {}

  /** The cells of {@code now} that an installer has to touch. */
  default List<String> changed(Model15Settings old, Model15Settings now) {
    Map<String, Integer> before = cellsOf(old);
    return cellsOf(now).entrySet().stream()
        .filter(cell -> !cell.getValue().equals(before.get(cell.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }
}
