package org.tonebench.exchange;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a file, where its content does not.
 *
 * @param kind an {@link Importer#id}
 * @param columns each {@code FIELD=COLUMN}, the column by its heading, number or letter
 * @param values each {@code FIELD=VALUE}, for the rows that give none
 * @param rate of a recording with no header
 */
public record ImportOptions(
    Optional<String> kind, List<String> columns, List<String> values, OptionalInt rate) {
  public static final ImportOptions NONE =
      new ImportOptions(Optional.empty(), List.of(), List.of(), OptionalInt.empty());
}
