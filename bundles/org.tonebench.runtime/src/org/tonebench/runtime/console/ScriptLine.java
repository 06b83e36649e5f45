package org.tonebench.runtime.console;

import java.util.function.Predicate;

/** One line of a dispatch script: a target, then any message. */
record ScriptLine(String target, String message) {
  /** The target is in quotes, or ends at a tab, or is the longest run of words that is a name. */
  static ScriptLine of(String line, Predicate<String> isName) {
    int quote = line.startsWith("\"") ? line.indexOf('"', 1) : -1;
    if (quote > 0) {
      return new ScriptLine(line.substring(1, quote), line.substring(quote + 1).strip());
    }
    int end = line.indexOf('\t');
    if (end < 0) {
      end = line.length();
      while (!isName.test(line.substring(0, end)) && line.lastIndexOf(' ', end - 1) > 0) {
        end = line.lastIndexOf(' ', end - 1);
      }
    }
    return new ScriptLine(line.substring(0, end).strip(), line.substring(end).strip());
  }
}
