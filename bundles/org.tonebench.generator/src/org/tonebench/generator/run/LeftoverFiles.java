package org.tonebench.generator.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MakeRegistry;

/**
 * Finds settings that an earlier run left in an output folder, which an installer could take for
 * current ones. They are never removed, since someone may have edited them or read them off a unit.
 */
public final class LeftoverFiles {
  /** The work order, and the folders of settings for its stages. */
  private static final Pattern CUT_OVER_NAME =
      Pattern.compile("work-order\\.(pdf|html)|stage-\\d+");

  private LeftoverFiles() {}

  /** Empty where the encoders' folders hold only what was just written. */
  public static Optional<String> warning(Path folder, Collection<Path> written) {
    Set<Path> current = Set.copyOf(written);
    List<String> left = new ArrayList<>();
    for (Path own : entries(folder)) {
      if (CUT_OVER_NAME.matcher(own.getFileName().toString()).matches()) {
        filesAt(own).filter(file -> !current.contains(file)).map(Path::toString).forEach(left::add);
        continue;
      }
      List<String> others =
          entries(own).stream()
              .filter(file -> !current.contains(file))
              .map(Path::toString)
              .toList();
      if (!others.isEmpty() && holdsSettings(own)) {
        left.addAll(others);
      }
    }
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of("left from before, and no part of this output: " + EnglishText.and(left));
  }

  private static Stream<Path> filesAt(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
        ? entries(path).stream().flatMap(LeftoverFiles::filesAt)
        : Stream.of(path);
  }

  private static boolean holdsSettings(Path folder) {
    try {
      return MakeRegistry.encoders().stream()
          .anyMatch(device -> device.readBack(folder).isPresent());
    } catch (Refusal faultySettings) {
      return true;
    }
  }

  /** None for a file, or for a folder that is missing or cannot be read. */
  private static List<Path> entries(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.filter(path -> !path.getFileName().toString().startsWith(".")).sorted().toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }
}
