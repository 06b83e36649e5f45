package org.tonebench.dsl.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.dsl.checks.TextFix;

/** One file's text before and after a repair. */
public record RepairedFile(Path path, String before, String after) {
  private static final String AFTER_LINE_BREAK = "(?<=\n)|(?<=\r)(?!\n)";

  /** How far ahead a line that is the same in both texts is looked for. */
  private static final int MOST_SKIPPED = 8;

  /**
   * Whole lines that are replaced.
   *
   * @param line the first of them in the old text, from 1
   * @param offset where that line begins
   */
  public record ChangedLines(int line, int offset, String before, String after) {}

  public List<ChangedLines> changedLines() {
    List<String> old = List.of(before.split(AFTER_LINE_BREAK));
    List<String> now = List.of(after.split(AFTER_LINE_BREAK));
    List<ChangedLines> changed = new ArrayList<>();
    int offset = 0;
    for (int from = 0, to = 0; from < old.size() || to < now.size(); ) {
      int[] next = nextAlike(old, from, now, to);
      String removed = String.join("", old.subList(from, next[0]));
      String added = String.join("", now.subList(to, next[1]));
      if (!removed.equals(added)) {
        changed.add(new ChangedLines(from + 1, offset, removed, added));
      }
      offset += removed.length();
      from = next[0];
      to = next[1];
    }
    return changed;
  }

  /** The change as an editor applies it, in one step that can be undone. */
  public TextFix fix() {
    return new TextFix(
        "Repair",
        changedLines().stream()
            .map(
                lines ->
                    new TextFix.TextChange(lines.offset(), lines.before().length(), lines.after()))
            .toList());
  }

  /** Where the texts go on after one line, or after a few that were added or removed. */
  private static int[] nextAlike(List<String> old, int from, List<String> now, int to) {
    int surplus = (now.size() - to) - (old.size() - from);
    if (from == old.size() || to == now.size()) {
      return new int[] {old.size(), now.size()};
    }
    for (int skipped = 0; skipped <= Math.min(MOST_SKIPPED, Math.abs(surplus)); skipped++) {
      int oldNext = from + (surplus < 0 ? skipped : 0);
      int nowNext = to + (surplus > 0 ? skipped : 0);
      if (old.get(oldNext).equals(now.get(nowNext))) {
        return skipped == 0 ? new int[] {from + 1, to + 1} : new int[] {oldNext, nowNext};
      }
    }
    return new int[] {from + 1, to + 1};
  }
}
