package org.tonebench.runtime.console;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.tonebench.base.io.TextFile;

/**
 * A dispatch script's lines as they arrive, in UTF-8, Windows-1252, or UTF-16 with a byte-order
 * mark.
 */
final class DispatchScript {
  private final BufferedReader lines;
  private final boolean wide;
  private final int longest;
  private boolean afterReturn;

  /** The part of a line beyond {@code longest} characters is dropped. */
  DispatchScript(InputStream stream, int longest) throws IOException {
    this.longest = longest;
    var in = new BufferedInputStream(stream);
    in.mark(1);
    int first = in.read();
    in.reset();
    wide = first == 0xFF || first == 0xFE;
    // Latin-1 preserves the bytes, so that each line's encoding can be detected separately.
    lines =
        new BufferedReader(
            new InputStreamReader(
                in, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1));
  }

  /** Empty at the end. */
  Optional<String> nextLine() throws IOException {
    int next = lines.read();
    if (afterReturn && next == '\n') {
      next = lines.read();
    }
    if (next < 0) {
      return Optional.empty();
    }
    var kept = new StringBuilder();
    for (; next >= 0 && next != '\n' && next != '\r'; next = lines.read()) {
      if (kept.length() < longest) {
        kept.append((char) next);
      }
    }
    afterReturn = next == '\r';
    String line = kept.toString();
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    String text = wide ? line : new String(bytes, TextFile.detect(bytes));
    return Optional.of(text.replace("\uFEFF", "").strip());
  }
}
