package org.tonebench.generator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Where a generator puts its files. */
public interface Output {
  /** Writes one file's bytes when they are needed, which may be never. */
  @FunctionalInterface
  interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Adds a file; its name has no folder in it. */
  void file(String name, Body body);

  /** Adds a text file in UTF-8. */
  default void text(String name, String text) {
    file(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The folder of the encoder with this name. Any name is safe. */
  Output folder(String encoder);
}
