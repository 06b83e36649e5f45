package org.tonebench.base.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Bytes that are made only when they are written. */
@FunctionalInterface
public interface FileContent {
  void writeTo(OutputStream out) throws IOException;

  /** The text in UTF-8. */
  static FileContent of(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  default byte[] bytes() {
    var out = new ByteArrayOutputStream();
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
