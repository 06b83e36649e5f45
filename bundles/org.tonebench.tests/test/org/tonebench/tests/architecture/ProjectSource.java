package org.tonebench.tests.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.tests.TestSystems;

/** One hand-written Java file that is shipped. */
record ProjectSource(String packageName, String simpleName, String text) {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(org\\.tonebench[a-z0-9.]*)\\.[A-Z]");
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^ *(?:[a-z-]+ )*(?:class|record|enum|@?interface) ([A-Z]\\w*)");

  static final List<ProjectSource> ALL = readAll();

  String className() {
    return packageName + "." + simpleName;
  }

  boolean isWorkbench() {
    return className().startsWith("org.tonebench.ui.");
  }

  Stream<String> importedPackages() {
    return IMPORT.matcher(text).results().map(found -> found.group(1));
  }

  /** Nested types are included. */
  Stream<String> typeNames() {
    return DECLARATION.matcher(text).results().map(found -> found.group(1));
  }

  private static List<ProjectSource> readAll() {
    try (Stream<Path> bundles = Files.list(TestSystems.PROJECT.resolve("bundles"))) {
      return bundles
          .filter(bundle -> !bundle.toString().endsWith(".tests"))
          .map(bundle -> bundle.resolve("src"))
          .filter(Files::isDirectory)
          .flatMap(folder -> javaFilesIn(folder).stream())
          .map(ProjectSource::read)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> javaFilesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ProjectSource read(Path file) {
    try {
      String text = Files.readString(file);
      return new ProjectSource(
          PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1),
          file.getFileName().toString().replace(".java", ""),
          text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
