package org.tonebench.exchange.table;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.draft.Fragments;
import org.tonebench.model.text.Spelling;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;

/** What the user said of a list's columns, with {@code --column} and {@code --set}. */
public final class Mapping {
  /** Each as it was typed: either side may be the field. */
  private final List<List<String>> columns;

  private final Map<Field, String> values = new EnumMap<>(Field.class);

  public Mapping(ImportOptions options) {
    columns =
        options.columns().stream()
            .flatMap(pair -> Stream.of(pair.split(",(?=[^,]*=)")))
            .map(pair -> sides(pair, "--column", "tone-a=\"First tone\""))
            .toList();
    for (List<String> sides : columns) {
      if (Field.named(sides.get(1)).isEmpty()) {
        field(sides.get(0));
      }
    }
    for (String pair : options.values()) {
      List<String> sides = sides(pair, "--set", "plan=MotB");
      values.merge(field(sides.get(0)), sides.get(1), (one, other) -> one + "," + other);
    }
  }

  /** For the rows that give none. */
  public Map<Field, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The values of a field that may be set more than once, or to several with commas between. */
  public List<String> all(Field field) {
    return Fragments.split(values.getOrDefault(field, ""), ',');
  }

  /** How much a row looks like the header. */
  public int score(List<String> cells) {
    Set<Field> fields = new HashSet<>();
    cells.forEach(cell -> Field.named(cell).ifPresent(fields::add));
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

  /** The columns that were given, counted from 0; refuses one that the header does not have. */
  Map<Field, Integer> in(List<String> header) {
    Map<Field, Integer> found = new EnumMap<>(Field.class);
    for (List<String> sides : columns) {
      boolean turned =
          Field.named(sides.get(0)).isEmpty()
              || column(header, sides.get(1)) < 0
                  && Field.named(sides.get(1)).isPresent()
                  && column(header, sides.get(0)) >= 0;
      String name = sides.get(turned ? 0 : 1);
      int column = column(header, name);
      if (column < 0) {
        throw new Refusal(
            "the list has no column '"
                + name
                + "'"
                + (header.isEmpty() ? "" : "; it has " + Words.and(header))
                + Spelling.hint(name, header));
      }
      found.put(field(sides.get(turned ? 1 : 0)), column);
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
    return header.contains(name) || Field.key(name).isEmpty()
        ? header.indexOf(name)
        : header.stream().map(Field::key).toList().indexOf(Field.key(name));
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

  private static Field field(String name) {
    List<String> ids = Stream.of(Field.values()).map(Field::id).toList();
    return Field.named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "a list has no field '"
                        + name
                        + "'; the fields are "
                        + String.join(", ", ids)
                        + Spelling.hint(name, ids)));
  }
}
