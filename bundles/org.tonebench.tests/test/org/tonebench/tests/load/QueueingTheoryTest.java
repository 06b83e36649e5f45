package org.tonebench.tests.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.load.ChannelLoad;
import org.tonebench.analysis.load.SystemLoad;
import org.tonebench.analysis.load.TargetMix;
import org.tonebench.analysis.load.TrafficDemand;
import org.tonebench.analysis.load.WaitingTimes;
import org.tonebench.base.Durations;
import org.tonebench.signal.morse.MorseCode;
import org.tonebench.tests.TestSystems;

/** The simulation against the closed forms for one server with random arrivals. */
class QueueingTheoryTest {
  private static final int CALLS = 400_000;

  /** By the manual's timings these last 4 s, 8 s and 0.8 s. */
  private static final ResolvedSystem SYSTEM =
      TestSystems.resolved(
          """
      pager Pair { two-tone MotB 542 }
      pager Long { long-tone 832.5 Hz }
      pager Brief { two-tone MotB 123 timing NecD }
      """);

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 0.8})
  void oneLengthOfPageIsTheMd1Queue(double rho) {
    double length = 4;
    ChannelLoad load = load(SYSTEM, rho * 3600 / length, "Pair", CALLS, 1);
    WaitingTimes waits = load.waits().orElseThrow();
    assertThat(load.occupancy()).isCloseTo(rho, withinPercentage(1));
    assertThat(waits.share()).isCloseTo(rho, withinPercentage(2));
    assertThat(Durations.seconds(waits.mean()))
        .isCloseTo(rho * length / (2 * (1 - rho)), withinPercentage(3));
    assertThat(erlangsDistribution(rho, Durations.seconds(waits.percentile95()) / length))
        .isCloseTo(0.95, within(0.004));
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 1, 1", "500, 5, 3, 2", "1500, 0, 1, 9"})
  void aMixFollowsPollaczekAndKhinchine(double callsPerHour, int pair, int group, int brief) {
    double rate = callsPerHour / 3600;
    double whole = pair + group + brief;
    double rho = rate * (4 * pair + 8 * group + 0.8 * brief) / whole;
    double meanSquare = (16 * pair + 64 * group + 0.64 * brief) / whole;
    ChannelLoad load =
        load(SYSTEM, callsPerHour, "Pair=" + pair + ",Long=" + group + ",Brief=" + brief, CALLS, 1);
    assertThat(load.offered()).isCloseTo(rho, within(1e-9));
    assertThat(load.occupancy()).isCloseTo(rho, withinPercentage(1));
    assertThat(Durations.seconds(load.waits().orElseThrow().mean()))
        .isCloseTo(rate * meanSquare / (2 * (1 - rho)), withinPercentage(3));
  }

  @Test
  void underFivePercentOccupancyMostPagesDoNotWait() {
    assertThat(load(SYSTEM, 36, "Pair", CALLS, 1).waits().orElseThrow().percentile95()).isZero();
  }

  /** At half occupancy an M/D/1 queue's mean wait is half a page. */
  @Test
  void theMarginHoldsTheTrueMeanAboutNineteenTimesInTwenty() {
    long held =
        LongStream.range(0, 200)
            .mapToObj(seed -> load(SYSTEM, 450, "Pair", 5000, seed).waits().orElseThrow())
            .filter(
                waits ->
                    Math.abs(Durations.seconds(waits.mean()) - 2)
                        <= Durations.seconds(waits.margin()))
            .count();
    assertThat(held).isBetween(178L, 198L);
  }

  @Test
  void theSeedDecidesTheFigures() {
    assertThat(load(SYSTEM, 450, "Pair", 1000, 7).waits())
        .isEqualTo(load(SYSTEM, 450, "Pair", 1000, 7).waits())
        .isNotEqualTo(load(SYSTEM, 450, "Pair", 1000, 8).waits());
  }

  @Test
  void aFullChannelHasNoSteadyWait() {
    ChannelLoad load = load(SYSTEM, 900, "Pair", CALLS, 1);
    assertThat(load.waits()).isEmpty();
    assertThat(load.fullAt()).isCloseTo(900, within(1e-6));
  }

  /** An ID goes with the first call after its interval, so on average one call's gap later. */
  @Test
  void theStationIdIsARenewalProcess() {
    ResolvedSystem system =
        TestSystems.resolved(
            "pager Pair { two-tone MotB 542 } encoder E Model15T { pages Pair station-id \"PARIS PARIS\" every 15 min }");
    double id = Durations.seconds(MorseCode.signal("PARIS PARIS").length());
    assertThat(load(system, 6, "Pair", CALLS, 1).occupancy())
        .isCloseTo(5.0 / 600 + id / (900 + 600), withinPercentage(1));
  }

  /** Erlang's formula for the chance that an M/D/1 wait is at most so many page lengths. */
  private static double erlangsDistribution(double rho, double pages) {
    double sum = 0;
    double factorial = 1;
    for (int k = 0; k <= pages; k++) {
      factorial *= Math.max(1, k);
      sum += Math.pow(rho * (k - pages), k) / factorial * Math.exp(rho * (pages - k));
    }
    return (1 - rho) * sum;
  }

  private static ChannelLoad load(
      ResolvedSystem system, double callsPerHour, String mix, int calls, long seed) {
    var demand =
        new TrafficDemand(
            callsPerHour,
            TargetMix.parse(List.of(mix), system),
            "",
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    return SystemLoad.simulate(system, demand, calls, seed).channels().get(0);
  }
}
