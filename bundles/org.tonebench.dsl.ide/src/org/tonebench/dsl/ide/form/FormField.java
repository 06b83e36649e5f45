package org.tonebench.dsl.ide.form;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.load.TextDiagnostic;

/**
 * One line of a form.
 *
 * @param key the same for this line in the form of a later text
 * @param value as a person would type it; empty text for none
 * @param takes its range or its unit, in a few words
 * @param choices what to offer after a typed text, which is empty for the whole list
 * @param problems the findings that mark its value
 * @param writer adds the change to an edit of the system that the form was built from
 */
public record FormField(
    String key,
    String label,
    FieldKind kind,
    String value,
    ValueOrigin origin,
    String takes,
    String help,
    Function<String, List<String>> choices,
    List<TextDiagnostic> problems,
    BiConsumer<SystemEdit, String> writer) {

  /** How a value is entered. */
  public enum FieldKind {
    TEXT,
    /** A text that has choices. */
    CHOICE,
    /** Several of its choices, with commas between them. */
    LIST,
    /** A box to tick; any value is a tick. */
    FLAG
  }
}
