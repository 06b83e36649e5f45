package org.tonebench.signal.radio;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** An outside program that a test uses as an independent check. */
final class OutsideTool {
  private OutsideTool() {}

  /** Its standard output; the test is skipped where it is not installed. */
  static byte[] run(String... command) throws IOException {
    assumeTrue(
        Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
        command[0] + " is not installed");
    try (InputStream out =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .getInputStream()) {
      return out.readAllBytes();
    }
  }

  /** What multimon-ng prints for audio at {@link ToneTestSignals#RATE}. */
  static String multimon(String decoder, float[] audio, Path folder) throws IOException {
    var bytes = ByteBuffer.allocate(2 * audio.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : audio) {
      bytes.putShort((short) (Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
    }
    Path file = Files.write(folder.resolve("audio.raw"), bytes.array());
    return new String(
        run("multimon-ng", "-q", "-t", "raw", "-a", decoder, file.toString()),
        StandardCharsets.UTF_8);
  }
}
