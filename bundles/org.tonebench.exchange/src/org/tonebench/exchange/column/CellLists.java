package org.tonebench.exchange.column;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.exchange.table.SheetTable;

/** Cells that list several things, and cells that are ticked. */
public final class CellLists {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;|\\v]");
  private static final Pattern MAYBE_BETWEEN_NAMES = Pattern.compile("[/+&]| and | und ");
  private static final Pattern TICK =
      Pattern.compile("(?iu)[x×✓✔✅☑☒✗✘•●√*+yj1]\\uFE0F?|1[.,]0+|yes|true|ja|wahr|oui|vrai|s[ií]");
  private static final Pattern NO_TICK =
      Pattern.compile("(?iu)[-–—☐n0]?|0[.,]0+|no|false|nein|falsch|non|faux|n/?a|none|null");

  private CellLists() {}

  /**
   * The names that a cell lists. Fire/EMS and A&amp;E are single names, unless each of their parts
   * is {@code known} and the whole is not {@code defined}.
   */
  public static List<String> names(String cell, Set<String> defined, Set<String> known) {
    if (defined.contains(nameKey(cell))) {
      return List.of(cell);
    }
    return parts(cell, BETWEEN_NAMES).stream()
        .flatMap(
            name -> {
              List<String> parts = parts(name, MAYBE_BETWEEN_NAMES);
              boolean several =
                  !defined.contains(nameKey(name))
                      && parts.stream()
                          .map(CellLists::nameKey)
                          .allMatch(key -> known.contains(key) || defined.contains(key));
              return several ? parts.stream() : Stream.of(name);
            })
        .toList();
  }

  /** The names between a cell's commas, semicolons, bars and line breaks. */
  public static List<String> names(String cell) {
    return parts(cell, BETWEEN_NAMES);
  }

  /** Equal for two spellings of a name. Station 1-2 is not Station 12. */
  public static String nameKey(String name) {
    return Stream.of(name.split("(?<=\\d)[^\\p{L}\\d]+(?=\\d)"))
        .map(ListField::key)
        .collect(Collectors.joining("-"));
  }

  /** Empty where the cell says neither yes nor no. */
  public static Optional<Boolean> ticked(String cell) {
    return TICK.matcher(cell).matches()
        ? Optional.of(true)
        : NO_TICK.matcher(cell).matches() ? Optional.of(false) : Optional.empty();
  }

  private static List<String> parts(String cell, Pattern between) {
    return CellNumbers.isNothing(cell)
        ? List.of()
        : between
            .splitAsStream(cell)
            .map(SheetTable.SheetRow::trimmed)
            .filter(name -> !CellNumbers.isNothing(name))
            .toList();
  }
}
