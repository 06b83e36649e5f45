package org.tonebench.tests.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A little of the material on which the decoder's limits were set; the benchmark judges on more.
 */
class HardMaterialTest {
  @BeforeAll
  static void needsSpeechAndCodecs() {
    String[] path = Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator);
    for (String program : new String[] {"espeak-ng", "ffmpeg"}) {
      assumeTrue(
          Stream.of(path).anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
          program + " is not installed");
    }
  }

  @Test
  void noPageIsInvented() throws IOException {
    MaterialScore score = MaterialScore.of(2, 3, false);
    assertThat(score.invented()).isEmpty();
    assertThat(score.doubted()).isEmpty();
  }

  @Test
  void pagesAmongItAreFound() throws IOException {
    MaterialScore score = MaterialScore.of(100, 2, true);
    assertThat(score.sent()).isGreaterThan(20);
    assertThat(score.missed()).isEmpty();
    assertThat(score.invented()).isEmpty();
  }
}
