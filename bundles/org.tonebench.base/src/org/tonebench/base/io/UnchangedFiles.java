package org.tonebench.base.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Refusal;

/** Rewrites files whole, and never over a change that was made since they were read. */
public final class UnchangedFiles {
  /** A write takes far less, so a claim this old was left by a process that was killed. */
  private static final Duration ABANDONED = Duration.ofMinutes(1);

  private UnchangedFiles() {}

  /**
   * Writes files, unless any of those that they were worked out from has changed.
   *
   * @param asRead the text that each of those had, by its full path
   * @throws Refusal if one has changed or is being written; then nothing is written
   */
  public static void write(Map<Path, FileContent> files, Map<Path, String> asRead) {
    List<Path> claims = new ArrayList<>();
    try {
      files.keySet().stream()
          .filter(file -> asRead.containsKey(file.toAbsolutePath().normalize()))
          .forEach(file -> claims.add(claim(file)));
      asRead.forEach(
          (file, text) -> {
            if (!TextFile.read(file).text().equals(text)) {
              throw new Refusal(
                  file
                      + " has changed since it was read, so nothing was written; run the command again");
            }
          });
      WholeFiles.write(files);
    } finally {
      claims.forEach(claim -> claim.toFile().delete());
    }
  }

  /** An empty file beside it keeps a second writer from passing the same comparison. */
  private static Path claim(Path file) {
    try {
      Path real = file.toRealPath();
      Path claim =
          real.resolveSibling(
              ".tonebench-"
                  + Integer.toHexString(real.getFileName().toString().hashCode())
                  + ".lock");
      long made = claim.toFile().lastModified();
      if (made != 0 && System.currentTimeMillis() - made > ABANDONED.toMillis()) {
        Files.deleteIfExists(claim);
      }
      return Files.createFile(claim);
    } catch (FileAlreadyExistsException taken) {
      throw new Refusal(
          file + " is being written by another command, so nothing was written; run this one again",
          taken);
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }
}
