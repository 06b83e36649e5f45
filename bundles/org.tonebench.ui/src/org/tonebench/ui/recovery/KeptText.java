package org.tonebench.ui.recovery;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.runtime.ILog;
import org.tonebench.base.io.WholeFiles;

/**
 * An editor's unsaved text, as it is kept in the workspace.
 *
 * @param savedHash of the text on disk that the typing started from
 */
public record KeptText(Path file, String text, int savedHash) {
  void write(Path copy) {
    var fields = new Properties();
    fields.putAll(
        Map.of("file", file.toString(), "text", text, "savedHash", String.valueOf(savedHash)));
    WholeFiles.write(copy, out -> fields.store(out, "Unsaved typing"));
  }

  /** Empty for a copy that is damaged, which is left where it is. */
  static Optional<KeptText> read(Path copy) {
    var fields = new Properties();
    try (InputStream in = Files.newInputStream(copy)) {
      fields.load(in);
      if (!fields.keySet().containsAll(List.of("file", "text", "savedHash"))
          || Path.of(fields.getProperty("file")).getParent() == null) {
        throw new IOException("it is not whole");
      }
      return Optional.of(
          new KeptText(
              Path.of(fields.getProperty("file")),
              fields.getProperty("text"),
              Integer.parseInt(fields.getProperty("savedHash"))));
    } catch (IOException | IllegalArgumentException e) {
      ILog.get().warn("The unsaved typing in " + copy + " cannot be read: " + e.getMessage());
      return Optional.empty();
    }
  }
}
