package org.tonebench.cli.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.FileFaults;

/** Keeps a command's output from replacing what a user wrote or recorded. */
public final class Overwriting {
  private Overwriting() {}

  /** Refuses an output that is one of the inputs, or a system file. */
  public static void refuse(Path output, List<Path> inputs) {
    if (Files.isRegularFile(output)
        && output.toString().toLowerCase(Locale.ROOT).endsWith(".paging")) {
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
