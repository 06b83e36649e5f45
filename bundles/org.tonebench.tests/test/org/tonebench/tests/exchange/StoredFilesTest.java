package org.tonebench.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;

/**
 * What a release stored must open in every later one. The files under {@code stored/} were written
 * by the release that names their folder, and are never written again. Each holds a model and its
 * text, so both formats are tried.
 */
class StoredFilesTest {
  static List<Path> stored() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("stored"))) {
      return files.filter(file -> file.toString().endsWith(".xmi")).sorted().toList();
    }
  }

  /** The release checks both files clean. */
  @ParameterizedTest
  @ValueSource(strings = {"new-words-as-names.paging", "new-words-as-charts.paging"})
  void aNameThatHasBecomeAKeywordKeepsItsMeaning(String name) {
    assertThat(CommandRun.of("check", Path.of("stored/1.0", name)).exits(0).out())
        .contains("0 errors, 0 warnings");
  }

  @ParameterizedTest
  @MethodSource("stored")
  void opensWholeAndStillProves(Path model, @TempDir Path folder) throws IOException {
    Path text = folder.resolve("opened.paging");
    CommandRun.of("import", model, "-o", text).exits(0);

    // The comments come back only where the stored text still means the stored model.
    assertThat(Files.readString(text)).startsWith("//");
    assertThat(CommandRun.of("verify", text).exits(0).out())
        .contains("all reach exactly their pagers");
  }
}
