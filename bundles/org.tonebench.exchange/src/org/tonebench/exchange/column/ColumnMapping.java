package org.tonebench.exchange.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.draft.UntrustedText;

/** What the user said of a list's columns, with {@code --column} and {@code --set}. */
public final class ColumnMapping {
  /** Where the user has said nothing. */
  static final ColumnMapping NONE = new ColumnMapping(List.of());

  /** Each as it was typed: either side may be the field. */
  private final List<List<String>> columns;

  private final Map<ListField, String> values = new EnumMap<>(ListField.class);

  private ColumnMapping(List<List<String>> columns) {
    this.columns = columns;
  }

  public ColumnMapping(ImportOptions options) {
    columns =
        options.columns().stream()
            .flatMap(pair -> Stream.of(pair.split(",(?=[^,]*=)")))
            .map(pair -> sides(pair, "--column", "tone-a=\"First tone\""))
            .toList();
    for (List<String> sides : columns) {
      if (ListField.named(sides.get(1)).isEmpty()) {
        field(sides.get(0));
      }
    }
    for (String pair : options.values()) {
      List<String> sides = sides(pair, "--set", "plan=MotB");
      values.merge(field(sides.get(0)), sides.get(1), (one, other) -> one + "," + other);
    }
  }

  /** For the rows that give none. */
  public Map<ListField, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The values of a field that may be set more than once, or to several with commas between. */
  public List<String> all(ListField field) {
    return UntrustedText.split(values.getOrDefault(field, ""), ',');
  }

  /** How much a row looks like the header. */
  public int score(List<String> cells) {
    Set<ListField> fields = new HashSet<>();
    cells.forEach(cell -> ListField.named(cell).ifPresent(fields::add));
    return fields.size()
        + 2
            * (int)
                columns.stream()
                    .filter(
                        sides ->
                            sides.stream()
                                .anyMatch(side -> side.length() > 1 && headed(cells, side) >= 0))
                    .count();
  }

  /** The columns that hold for a sheet: those given as {@code Sheet!C}, and those with no sheet. */
  ColumnMapping forSheet(String sheet) {

    return new ColumnMapping(
        columns.stream()
            .filter(
                sides ->
                    sheetOf(sides).map(sheet::equalsIgnoreCase).orElse(true) || sheet.isEmpty())
            .map(
                sides ->
                    sheetOf(sides)
                        .map(
                            named ->
                                List.of(sides.get(0), sides.get(1).substring(named.length() + 1)))
                        .orElse(sides))
            .toList());
  }

  /** Refuses a column of a sheet that the workbook does not have. */
  void requireSheets(List<String> sheets) {
    for (String named : columns.stream().flatMap(sides -> sheetOf(sides).stream()).toList()) {
      if (!sheets.contains("") && sheets.stream().noneMatch(named::equalsIgnoreCase)) {
        throw new Refusal(
            "the workbook has no sheet '" + named + "'; it has " + EnglishText.and(sheets));
      }
    }
  }

  private static Optional<String> sheetOf(List<String> sides) {
    int mark = sides.get(1).lastIndexOf('!');
    return mark > 0 && mark < sides.get(1).length() - 1
        ? Optional.of(sides.get(1).substring(0, mark))
        : Optional.empty();
  }

  /** The columns that were given; refuses one that the header does not have. */
  List<ColumnUse> in(List<String> header) {
    List<ColumnUse> found = new ArrayList<>();
    for (List<String> sides : columns) {
      boolean turned =
          ListField.named(sides.get(0)).isEmpty()
              || column(header, sides.get(1)) < 0
                  && ListField.named(sides.get(1)).isPresent()
                  && column(header, sides.get(0)) >= 0;
      String name = sides.get(turned ? 0 : 1);
      int column = column(header, name);
      if (column < 0) {
        throw new Refusal(
            "the list has no column '"
                + name
                + "'"
                + (header.isEmpty() ? "" : "; it has " + EnglishText.and(header))
                + SpellingHints.hint(name, header));
      }
      ListField field = field(sides.get(turned ? 1 : 0));
      long earlier = found.stream().filter(use -> use.field() == field).count();
      if (earlier > 0 && !field.isRepeatable()) {
        throw new Refusal("--column " + field.id() + " is given twice, and a row has only one");
      }
      found.add(new ColumnUse(column, field, ColumnUse.nthSlot(earlier)));
    }
    // One tone alone is a long tone.
    if (found.stream().noneMatch(use -> use.field() == ListField.TONE_B)
        && header.stream()
            .noneMatch(cell -> ListField.named(cell).equals(Optional.of(ListField.TONE_B)))) {
      found.replaceAll(
          use ->
              use.field() == ListField.TONE_A
                  ? new ColumnUse(use.column(), ListField.LONG_TONE, use.slot())
                  : use);
    }
    return found;
  }

  boolean namesColumns() {
    return !columns.isEmpty();
  }

  /** Whether every column was given by its number or letter, which needs no header. */
  boolean isByPosition() {
    return namesColumns()
        && columns.stream()
            .allMatch(
                sides ->
                    sides.stream().anyMatch(side -> side.matches("\\d+"))
                        || sides.get(1).matches("[A-Za-z]"));
  }

  private static int column(List<String> header, String name) {
    int headed = headed(header, name);
    if (headed >= 0) {
      return headed;
    }
    if (name.matches("\\d{1,3}")) {
      return Integer.parseInt(name) - 1;
    }
    return name.matches("[A-Za-z]") ? Character.toUpperCase(name.charAt(0)) - 'A' : -1;
  }

  private static int headed(List<String> header, String name) {
    return header.contains(name) || ListField.key(name).isEmpty()
        ? header.indexOf(name)
        : header.stream().map(ListField::key).toList().indexOf(ListField.key(name));
  }

  private static List<String> sides(String pair, String option, String example) {
    List<String> sides =
        Stream.of(pair.split(pair.contains("=") ? "=" : ":", 2)).map(String::strip).toList();
    if (sides.size() < 2 || sides.contains("")) {
      throw new Refusal(
          option
              + " takes a field, '=' and its value, as in "
              + option
              + " "
              + example
              + "; not '"
              + pair
              + "'");
    }
    return sides;
  }

  private static ListField field(String name) {
    List<String> ids = Stream.of(ListField.values()).map(ListField::id).toList();
    return ListField.named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "a list has no field '"
                        + name
                        + "'; the fields are "
                        + String.join(", ", ids)
                        + SpellingHints.hint(name, ids)));
  }
}
