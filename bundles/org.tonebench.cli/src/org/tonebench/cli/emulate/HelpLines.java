package org.tonebench.cli.emulate;

import java.util.List;

/** A make's plain text as help. Picocli would take its per cent signs for formats. */
final class HelpLines {
  private HelpLines() {}

  static String literal(String text) {
    return text.replace("%", "%%");
  }

  static String[] indented(List<String> lines) {
    return lines.stream().map(line -> "  " + literal(line)).toArray(String[]::new);
  }
}
