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

  DispatchScript(InputStream stream) throws IOException {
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
    String line = lines.readLine();
    if (line == null) {
      return Optional.empty();
    }
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    String text = wide ? line : new String(bytes, TextFile.detect(bytes));
    return Optional.of(text.replace("\uFEFF", "").strip());
  }
}
