package org.tonebench.base.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tonebench.base.Refusal;

/** Keeps a command's output from replacing what a user wrote or recorded. */
public final class OverwriteGuard {
  private static final int SAMPLED_BYTES = 4096;

  private OverwriteGuard() {}

  /**
   * As {@link #refuse}, for an audio or image output, which must not replace a text file either.
   */
  public static void refuseForMedia(Path output, List<Path> inputs) {
    refuse(output, inputs);
    if (Files.isRegularFile(output)
        && !output.toString().matches("(?is).*\\.(wav|png)")
        && holdsText(output)) {
      throw refusal(output);
    }
  }

  private static boolean holdsText(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decodeIfText(in.readNBytes(SAMPLED_BYTES))
          .filter(found -> !found.text().isBlank())
          .isPresent();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Refuses an output that is one of the inputs, or an existing {@code .paging} file. */
  public static void refuse(Path output, List<Path> inputs) {
    if (Files.isRegularFile(output) && TextFile.isSystem(output)) {
      throw refusal(output);
    }
    refuseInput(output, inputs);
  }

  /** Refuses an output that is one of the inputs. */
  public static void refuseInput(Path output, List<Path> inputs) {
    if (Files.isRegularFile(output) && inputs.stream().anyMatch(input -> isSame(input, output))) {
      throw refusal(output);
    }
  }

  private static Refusal refusal(Path output) {
    return new Refusal(output + " would be overwritten; name another file to write");
  }

  /** Whether both are names of one file that exists. */
  public static boolean isSame(Path input, Path output) {
    try {
      return Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw FileFaults.reading(input, e);
    }
  }
}
