package org.tonebench.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.capacity.CodeChart;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.analysis.capacity.PlanCapacity;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** Used, blocked and free codes, and air time. */
class CapacityTest {
  private static final String SYSTEM =
      """
      pager A { two-tone General 546 }
      pager B { two-tone General 547 }
      pager C { two-tone 358.9 Hz 832.5 Hz timing NecA }
      pager D { five-tone ZVEI 12340 }
      pager E { pocsag 1234567 function 1 }
      pager F { nec 123456 }
      group G { five-tone ZVEI 1234A members D }
      stack S { A, B }
      """;

  private static Map<String, CodeUse> general(String text) {
    ResolvedSystem resolved = TestSystems.resolved(text);
    return new PlanCapacity(resolved)
        .blocks(CodeChart.inUse(resolved).get(0)).stream()
            .flatMap(block -> block.codes().stream())
            .collect(Collectors.toMap(CodeUse::capcode, code -> code));
  }

  @ParameterizedTest
  @CsvSource({"546, USED, A", "564, BLOCKED, S", "027, BLOCKED, C", "545, FREE, ''"})
  void eachCodeHasItsStateAndWhoIsBehindIt(String capcode, CodeUse.CodeState state, String by) {
    CodeUse code = Objects.requireNonNull(general(SYSTEM).get(capcode));
    assertThat(code.state()).isEqualTo(state);
    assertThat(String.join(" ", code.by())).isEqualTo(by);
  }

  @Test
  void aCodeIsBlockedJustWhereAPagerOnItWouldBringAFinding() {
    general(SYSTEM).values().stream()
        .filter(code -> code.capcode().matches("[05][246]."))
        .forEach(
            code ->
                assertThat(
                        TestSystems.check(SYSTEM + "pager New { " + code.text() + " }").isEmpty())
                    .as(code.text())
                    .isEqualTo(code.state() == CodeUse.CodeState.FREE));
  }

  @Test
  void listCountsEachBlockAndTimesEachPage(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("in.paging"), SYSTEM);
    JsonObject json = CommandRun.of("list", file, "--capacity", "--json").exits(0).json();
    assertThat(json.getAsJsonArray("pagers")).hasSize(6);
    assertThat(json.getAsJsonArray("plans").asList())
        .extracting(plan -> plan.getAsJsonObject().get("name").getAsString())
        .containsExactly("General", "five-tone ZVEI1", "pocsag", "nec");

    assertThat(
            CommandRun.of("list", file, "--capacity").exits(0).out().replaceAll(" +", " ").lines())
        .contains(
            "5xx 2 1 97 97",
            "123xx 1 9 90 90",
            "12345xx 1 0 99 99",
            "A pager 4.00 s",
            "C pager 4.25 s",
            "D pager 0.35 s",
            "F pager not public",
            "S stack 9.00 s");
  }
}
