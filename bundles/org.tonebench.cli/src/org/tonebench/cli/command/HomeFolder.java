package org.tonebench.cli.command;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** The user's home folder. Java takes it from the account, and would overlook {@code HOME}. */
final class HomeFolder {
  private HomeFolder() {}

  static Path get() {
    return Optional.ofNullable(System.getenv("HOME"))
        .filter(any -> File.separatorChar == '/')
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElseGet(() -> Path.of(System.getProperty("user.home")));
  }
}
