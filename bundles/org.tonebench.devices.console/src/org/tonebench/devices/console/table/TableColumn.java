package org.tonebench.devices.console.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a page table, in the order in which they are written. */
enum TableColumn {
  NAME("Name", ""),
  LABEL("Label", ""),
  KIND("Kind", ""),
  TONE_A("Tone A", "Hz"),
  TONE_B("Tone B", "Hz"),
  A_LENGTH("A length", "s"),
  GAP("Gap", "s"),
  B_LENGTH("B length", "s"),
  CODE("Code", ""),
  STACK("Stack", ""),
  NUMBER("Number", ""),
  VALUE("Value", "");

  /** The kinds of row that are no paging format. */
  static final String STACK_KIND = "stack";

  static final String SETTING_KIND = "setting";

  private final String title;
  private final String unit;

  TableColumn(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** The column of this heading, in any letter case. A heading with another unit is none. */
  static Optional<TableColumn> headed(String heading) {
    String key = key(heading);
    return Stream.of(values())
        .filter(column -> key.equals(key(column.title)) || key.equals(key(column.heading())))
        .findFirst();
  }

  /** A word with no case, spaces or punctuation. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  boolean isUnit(String cell) {
    return !unit.isEmpty() && key(cell).equals(key(unit));
  }

  String title() {
    return title;
  }

  String heading() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
