package org.tonebench.recording;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;

/** Runs a converter that is not ours. */
final class OutsideProgram {
  private OutsideProgram() {}

  /** Its standard output; the test is skipped where it is not installed. */
  static byte[] run(String... command) throws IOException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException missing) {
      return abort(command[0] + " is not installed");
    }
    try (InputStream out = process.getInputStream()) {
      return out.readAllBytes();
    }
  }
}
