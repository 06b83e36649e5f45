package org.tonebench.generator;

import java.io.IOException;
import java.util.List;

/**
 * Makes files from a system. Register one at the extension point {@code
 * org.tonebench.generator.generators}; it needs a public constructor with no arguments. The same
 * system must always give the same bytes.
 */
public interface Generator {
  /**
   * Names the files to write. Nothing is written unless every generator succeeds.
   *
   * @throws IOException with a message for the user
   */
  void generate(Design design, Output output) throws IOException;

  /**
   * Names the files that take installed encoders from an earlier version of the system to this one,
   * for {@code diff -o}. The default is none.
   *
   * @throws IOException with a message for the user
   */
  default void generateChanges(List<EncoderChange> changes, Output output) throws IOException {}

  /**
   * The same, with the system that the changes lead to. It is called once for the whole change, and
   * once more for each step of an encoder that has interim settings during the cut-over. The
   * default calls the method above.
   *
   * @throws IOException with a message for the user
   */
  default void generateChanges(Design design, List<EncoderChange> changes, Output output)
      throws IOException {
    generateChanges(changes, output);
  }
}
