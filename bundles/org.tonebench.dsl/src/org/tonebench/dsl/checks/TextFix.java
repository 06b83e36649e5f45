package org.tonebench.dsl.checks;

import java.util.Comparator;
import java.util.List;

/** A fix as changes to the text of the file that holds the finding. */
public record TextFix(String title, List<Change> changes) {
  /** Puts {@code text} in place of {@code length} characters at {@code offset}. */
  public record Change(int offset, int length, String text) {}

  public String applyTo(String text) {
    var changed = new StringBuilder(text);
    changes.stream()
        .sorted(Comparator.comparingInt(Change::offset).reversed())
        .forEach(
            change ->
                changed.replace(change.offset(), change.offset() + change.length(), change.text()));
    return changed.toString();
  }
}
