package org.tonebench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.printing.ModelPrinter;

/** Systems for tests, from text. */
public final class TestSystems {
  /** The project's top folder; tests run in their bundle's. */
  public static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

  private TestSystems() {}

  public static Path example(String name) {
    return PROJECT.resolve("examples").resolve(name + ".paging");
  }

  public static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(PROJECT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".paging")).sorted().toList();
    }
  }

  public static ParsedSystem parse(String text) {
    return PagingLanguage.standalone().parse(text, Path.of("test.paging"));
  }

  public static ResolvedSystem resolved(String text) {
    return parse(text).resolved();
  }

  public static List<TextDiagnostic> check(String text) {
    return parse(text).diagnostics();
  }

  public static List<String> codes(String text) {
    return check(text).stream().map(TextDiagnostic::code).toList();
  }

  /** The one diagnostic that the text must have. */
  public static TextDiagnostic only(String text) {
    List<TextDiagnostic> found = check(text);
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** Someone else's file from beside the project; the test is skipped where it is absent. */
  public static Path sample(String name) {
    Path file = PROJECT.resolveSibling("shared/samples").resolve(name);
    assumeTrue(Files.exists(file), "other people's samples are not beside the project");
    return file;
  }

  /** An encoder's settings as the printer writes them, one a line. */
  public static List<String> settingLines(EncoderConfiguration configuration) {
    return printer().settingLines(configuration.model());
  }

  public static ModelPrinter printer() {
    return PagingLanguage.standalone().service(ModelPrinter.class);
  }
}
