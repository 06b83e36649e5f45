package org.tonebench.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A type's name should say what it is without its package. */
class TypeNamesTest {
  private static final List<String> NAMES =
      ProjectSource.ALL.stream().flatMap(ProjectSource::typeNames).toList();

  @Test
  void everyFilesTypeIsCounted() {
    assertThat(ProjectSource.ALL)
        .isNotEmpty()
        .allSatisfy(source -> assertThat(source.typeNames()).contains(source.simpleName()));
  }

  /** The two called Listing are released API, so they keep their names. */
  @Test
  void noTwoTypesShareAName() {
    assertThat(NAMES.stream().filter(name -> NAMES.indexOf(name) != NAMES.lastIndexOf(name)))
        .containsExactly("Listing", "Listing");
  }

  @Test
  void fewerThanAQuarterAreOneWord() {
    assertThat(NAMES.stream().filter(name -> name.matches("[A-Z][a-z]*")))
        .hasSizeLessThan(NAMES.size() / 4);
  }
}
