package org.tonebench.dsl.ide.server;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;

/** The paths behind a client's URIs. A file is named back to the client as the client spelt it. */
final class FileNames {
  private final Map<Path, String> spellings = new ConcurrentHashMap<>();

  void remember(URI uri, String spelling) {
    spellings.put(pathOf(uri), spelling);
  }

  String uriOf(Path file) {
    return spellings.getOrDefault(file, file.toUri().toString());
  }

  /** A document that has never been saved is taken to lie in the working folder. */
  static Path pathOf(URI uri) {
    try {
      if (uri.isFile() && uri.hasAbsolutePath()) {
        String host = uri.hasAuthority() && !uri.authority().isEmpty() ? uri.authority() : null;
        return Path.of(
                new java.net.URI(
                    "file",
                    host,
                    URI.decode((uri.hasDevice() ? "/" + uri.device() : "") + uri.path()),
                    null))
            .normalize();
      }
    } catch (URISyntaxException | IllegalArgumentException notLocal) {
      return standIn(uri);
    }
    return standIn(uri);
  }

  private static Path standIn(URI uri) {
    return Path.of(uri.toString().replaceAll("[^\\w-]", "_") + ".paging").toAbsolutePath();
  }
}
