package org.tonebench.tests.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.margin.MarginKind;
import org.tonebench.analysis.margin.MarginLimit;
import org.tonebench.analysis.margin.PageMargin;
import org.tonebench.analysis.margin.PageMargins;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The expected figures follow from the pagers' stated limits. */
class MarginTest {
  @TempDir Path folder = Path.of("");

  @Test
  void aLonePagerBearsItsToleranceAndWhatItsToneShareLeaves() {
    PageMargin margin =
        weakestOf("pager A { two-tone 600 Hz 900 Hz tolerance 2 % tone-share 70 % }", "A");
    assertThat(Math.abs(amount(margin, MarginKind.DRIFT))).isCloseTo(2, within(0.011));
    assertThat(amount(margin, MarginKind.LOSS)).isCloseTo(0.3, within(0.011));
    assertThat(amount(margin, MarginKind.NOISE)).isBetween(-20.0, 6.0);
    assertThat(margin.limits())
        .allSatisfy(limit -> assertThat(limit.beyond().text()).isEqualTo("A sleeps"));
  }

  @Test
  void aNarrowStrangerIsFoundInsideThePagersOwnWindow() {
    // B's window runs from 1.6 % to 2.0 % below A's tones.
    MarginLimit drift =
        weakestOf(
                "pager A { two-tone 1000 Hz 2000 Hz tolerance 5 % }\npager B { two-tone 982 Hz 1964 Hz tolerance 0.2 % }",
                "A")
            .limit(MarginKind.DRIFT)
            .orElseThrow();
    assertThat(drift.amount()).isCloseTo(-1.6, within(0.011));
    assertThat(drift.beyond().text()).isEqualTo("B wakes");
  }

  @Test
  void aLatePathAndAFilterUseUpTheMargins() {
    String system =
        "channel C { frequency 154 MHz %s }\npager A { two-tone 400 Hz 900 Hz }\nencoder D Console { key-up-delay 0.5 s }";
    PageMargin wire = weakestOf(system.formatted(""), "A");
    PageMargin radio =
        weakestOf(system.formatted("path { opens-after 0.75 s high-pass 440 Hz }"), "A");
    assertThat(amount(wire, MarginKind.LOSS) - amount(radio, MarginKind.LOSS))
        .isCloseTo(0.25, within(0.006));
    assertThat(amount(radio, MarginKind.NOISE)).isGreaterThan(amount(wire, MarginKind.NOISE) + 2);
  }

  @Test
  void behindAVocoderAToneMayDriftOnlyToTheEdgeOfItsGroup() {
    // In Phase 2 the group of 1000 Hz ends at 1015.625 Hz, which is 0.36 % above 1012 Hz.
    String system =
        "channel C { frequency 154 MHz vocoder p25-phase2 }\npager A { two-tone 1012 Hz 500 Hz }";
    assertThat(amount(weakestOf(system, "A"), MarginKind.DRIFT)).isCloseTo(0.35, within(0.011));
  }

  @Test
  void theSheetsQuickSearchFindsTheSameWeakestPoint() {
    for (int seed = 0; seed < 12; seed++) {
      var random = new Random(seed);
      String text =
          IntStream.range(0, 5)
              .mapToObj(
                  at ->
                      "pager P%d { long-tone %d Hz timing NecD tolerance 0.%d %% }\n"
                          .formatted(at, 1000 + 14 * at + random.nextInt(4), 5 + random.nextInt(5)))
              .collect(Collectors.joining());
      ResolvedSystem resolved = TestSystems.resolved(text);
      double least = Double.POSITIVE_INFINITY;
      for (PagingTarget target : resolved.targets()) {
        double own = target.calls().get(0).code().tones().get(0).hertz();
        for (MonitoredAddress pager : resolved.monitoredAddresses()) {
          double tone = pager.code().tones().get(0).hertz();
          double window = tone * pager.limits().tolerance().percent() / 100;
          least = Math.min(least, 100 * Math.abs(Math.abs(tone - own) - window) / own);
        }
      }
      assertThat(Math.abs(amount(PageMargins.weakest(resolved).orElseThrow(), MarginKind.DRIFT)))
          .as(text)
          .isCloseTo(least, within(0.011));
    }
  }

  @Test
  void verifyListsTheWorstFirst() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("system.paging"),
            """
            pager Roomy { two-tone 600 Hz 900 Hz timing NecC }
            pager Data { pocsag 1234567 function 1 }
            pager Tight { two-tone 700 Hz 1100 Hz timing NecC tolerance 0.2 % }
            encoder D Console { }
            """);
    JsonArray margins =
        CommandRun.of("verify", file, "--margin", "--json")
            .exits(0)
            .json()
            .getAsJsonArray("margins");
    JsonObject worst = margins.get(0).getAsJsonObject();
    assertThat(margins).hasSize(3);
    assertThat(worst.get("target").getAsString()).isEqualTo("Tight");
    assertThat(worst.get("weakest").getAsString()).isEqualTo("drift");
    assertThat(worst.getAsJsonObject("drift").get("slept").toString()).isEqualTo("[\"Tight\"]");
    assertThat(CommandRun.of("verify", file, "--margin").out())
        .contains("Weakest: the page to Tight from D bears a drift");
  }

  private static PageMargin weakestOf(String text, String target) {
    ResolvedSystem resolved = TestSystems.resolved(text);
    return PageMargins.of(resolved, resolved.target(target)).get(0);
  }

  private static double amount(PageMargin margin, MarginKind kind) {
    return margin.limit(kind).orElseThrow().amount();
  }
}
