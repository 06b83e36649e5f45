package org.tonebench.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.tests.TestSystems;

/** Holds the bundles to the table in docs/architecture.md. */
class ArchitectureTest {
  private static final String PREFIX = "org.tonebench.";

  /** The table's bundles, from the top. */
  static List<String> layers() throws IOException {
    return Pattern.compile("(?m)^\\| `([a-z0-9.]+)` \\|")
        .matcher(Files.readString(TestSystems.PROJECT.resolve("docs/architecture.md")))
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  @Test
  void theTableHasEveryBundle() throws IOException {
    try (Stream<Path> bundles = Files.list(TestSystems.PROJECT.resolve("bundles"))) {
      assertThat(
              bundles
                  .filter(Files::isDirectory)
                  .map(folder -> folder.getFileName().toString().substring(PREFIX.length())))
          .containsExactlyInAnyOrderElementsOf(layers());
    }
  }

  @ParameterizedTest
  @MethodSource("layers")
  void dependsOnlyOnBundlesAboveIt(String bundle) throws IOException {
    List<String> above = layers().subList(0, layers().indexOf(bundle));
    assertThat(
            needs(bundle)
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length())))
        .isSubsetOf(above);
  }

  @Test
  void signalIsPlainJava() throws IOException {
    assertThat(needs("signal")).noneMatch(name -> name.startsWith("org.eclipse"));
  }

  @ParameterizedTest
  @MethodSource("layers")
  void onlyTheWorkbenchHasWidgets(String bundle) throws IOException {
    boolean widgets =
        needs(bundle)
            .anyMatch(name -> name.matches("org\\.(eclipse\\.(swt|jface|ui)|tonebench\\.ui)\\b.*"));
    assertThat(widgets).isEqualTo(bundle.startsWith("ui"));
  }

  @Test
  void onlyThePromisedPackagesAreApi() throws IOException {
    List<String> open = new ArrayList<>();
    for (String bundle : layers()) {
      clauses(bundle, "Export-Package")
          .filter(clause -> !clause.matches(".*x-(internal|friends).*"))
          .map(clause -> clause.split(";")[0])
          .forEach(open::add);
    }
    assertThat(open).containsExactly("org.tonebench.signal.runtime", "org.tonebench.generator");
  }

  private static Stream<String> needs(String bundle) throws IOException {
    return Stream.concat(clauses(bundle, "Require-Bundle"), clauses(bundle, "Import-Package"))
        .map(clause -> clause.split(";")[0]);
  }

  private static Stream<String> clauses(String bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            TestSystems.PROJECT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      return Stream.ofNullable(headers.getValue(header))
          .flatMap(value -> Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
          .map(String::strip);
    }
  }
}
