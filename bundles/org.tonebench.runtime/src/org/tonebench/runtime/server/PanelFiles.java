package org.tonebench.runtime.server;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The dispatcher's panel: three files that lie beside this class, and go into the jar with it. */
public final class PanelFiles {
  private static final String FOLDER = "org/tonebench/runtime/server/";

  private record PanelFile(String route, String name, String type) {}

  private static final List<PanelFile> FILES =
      List.of(
          new PanelFile("/", "panel.html", "text/html"),
          new PanelFile("/panel.css", "panel.css", "text/css"),
          new PanelFile("/panel.js", "panel.js", "text/javascript"));

  private PanelFiles() {}

  /** Each file by its path in a jar. */
  public static Map<String, byte[]> all() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (PanelFile file : FILES) {
      files.put(FOLDER + file.name(), read(file));
    }
    return files;
  }

  static Optional<WebReply> at(String route) throws IOException {
    for (PanelFile file : FILES) {
      if (file.route().equals(route)) {
        return Optional.of(new WebReply(200, file.type(), read(file), ""));
      }
    }
    return Optional.empty();
  }

  private static byte[] read(PanelFile file) throws IOException {
    try (InputStream in = PanelFiles.class.getResourceAsStream(file.name())) {
      if (in == null) {
        throw new IOException(file.name() + " is missing");
      }
      return in.readAllBytes();
    }
  }
}
