package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.format.BatchFraming;
import org.tonebench.signal.format.PagingFormat;

/** What a format says of its addresses must be true of its codes. */
class AddressRulesTest {
  static List<PagingFormat> formats() {
    return PagingFormats.all();
  }

  @Test
  void noNameMeansTwoFormats() {
    assertThat(
            formats().stream()
                .flatMap(
                    format ->
                        Stream.concat(
                            Stream.of(format.keyword().replace("-", "")),
                            format.aliases().stream())))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9]+"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theSamplesKeepToTheRules(PagingFormat format) {
    int frames = format.batches().map(BatchFraming::frames).orElse(1);
    for (Page sample : format.samples()) {
      PagerCode code = sample.code();
      assertThat(code.frame()).isBetween(0, frames - 1);
      if (!code.digits().isEmpty()) {
        assertThat(code.digits()).hasSizeGreaterThanOrEqualTo(format.capcodeWidth());
      }
      format
          .highestCapcode()
          .ifPresent(highest -> assertThat(Integer.parseInt(code.digits())).isBetween(0, highest));
    }
  }
}
