package org.tonebench.exchange;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a file, where its content does not.
 *
 * @param kind a {@link FileKind#id}
 * @param columns each {@code FIELD=COLUMN}, the column by its heading, number or letter
 * @param values each {@code FIELD=VALUE}, for the rows that give none
 * @param rate of a recording with no header
 * @param encoding of a text that is not Unicode, where it is not Windows-1252
 * @param encoder the make of an encoder to give each channel
 */
public record ImportOptions(
    Optional<String> kind,
    List<String> columns,
    List<String> values,
    OptionalInt rate,
    Optional<Charset> encoding,
    Optional<String> encoder) {
  public ImportOptions(
      Optional<String> kind, List<String> columns, List<String> values, OptionalInt rate) {
    this(kind, columns, values, rate, Optional.empty(), Optional.empty());
  }
}
