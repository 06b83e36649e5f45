package org.tonebench.dsl.checks;

import java.util.Comparator;
import java.util.List;

/** A fix as changes to the text of the file that holds the finding. */
public record TextFix(String title, List<TextChange> changes) {
  /** Puts {@code text} in place of {@code length} characters at {@code offset}. */
  public record TextChange(int offset, int length, String text) {}

  public String applyTo(String text) {
    var changed = new StringBuilder();
    int copied = 0;
    for (TextChange change :
        changes.stream().sorted(Comparator.comparingInt(TextChange::offset)).toList()) {
      changed.append(text, copied, change.offset()).append(change.text());
      copied = change.offset() + change.length();
    }
    return changed.append(text, copied, text.length()).toString();
  }
}
