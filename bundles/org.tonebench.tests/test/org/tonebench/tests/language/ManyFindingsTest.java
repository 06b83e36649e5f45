package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** The indexes that keep a large system quick must lose no finding, and repeat none. */
class ManyFindingsTest {
  private static String joined(int count, IntFunction<String> each, String between) {
    return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining(between));
  }

  @Test
  void eachUnknownNameAmongKnownOnesIsReportedOnce() {
    ParsedSystem parsed =
        TestSystems.parse(
            joined(300, at -> "pager P" + at + " { pocsag " + (1000 + at) + " }", "\n")
                + "\ngroup G { pocsag 8 members "
                + joined(300, at -> "P" + at + ", Q" + at + ", Q0", ", ")
                + " }");

    assertThat(parsed.diagnostics())
        .filteredOn(found -> found.code().equals("unknown-name"))
        .extracting(TextDiagnostic::offset)
        .hasSize(600)
        .doesNotHaveDuplicates();
  }

  @Test
  void anEncoderMeetsEveryChannelOnItsFrequencyAndNoOther() {
    ResolvedSystem resolved =
        TestSystems.resolved(
            """
        channel North { frequency 154.43 MHz }
        channel Far { frequency 155.1 MHz }
        channel South { frequency 154.43 MHz }
        pager A on North { two-tone MotB 542 }
        pager B on Far { two-tone MotB 543 }
        pager C on South { two-tone MotB 237 }
        stack Wide { B, A }
        encoder One Console on South { }
        encoder Two Console on Far { }
        encoder Three Console on North { }
        """);

    assertThat(resolved.targetsOn(resolved.target("C").channel()))
        .extracting(PagingTarget::name)
        .containsExactly("A", "C", "Wide");
    assertThat(resolved.encodersHeardBy(resolved.target("A")))
        .extracting(ConfiguredEncoder::name)
        .containsExactly("One", "Three");
    assertThat(resolved.encodersHeardBy(resolved.target("Wide")))
        .extracting(ConfiguredEncoder::name)
        .containsExactly("One", "Two", "Three");
  }
}
