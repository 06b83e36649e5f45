package org.tonebench.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.CapcodeLookup;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.tests.CommandRun;

/** The expected tones are the manuals' worked examples and tables. */
class CatalogTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two-tone MotB 542                        | 410.8 296.5
          two-tone Mot2 Mot2 37                    | 669.9 832.5
          two-tone GeX 123                         | 787.5 802.5
          two-tone General 098                     | 524.6 879.0
          two-tone General 265                     | 788.5 746.8
          long-tone General 07                     | 832.5
          long-tone General 98                     | 496.8
          two-tone MotB 012                        | 600.9 358.6
          two-tone General A01                     | 1092.4 288.5
          two-tone ModifiedGeneral 619             | 1153.4 1433.4
          two-tone GeneralAlternate 655            | 979.9 433.7
          two-tone Special 009                     | 346.7 881.0
          two-tone Special 978                     | 532.5 577.5
          two-tone MotY 409                        | 358.9 944.1
          two-tone Mot10 Mot11 09                  | 1472.9 2468.2
          two-tone MotC 122                        | 368.5
          two-tone MotC 122 diagonal first         | 569.1 368.5
          two-tone MotC 222 diagonal second        | 634.5 979.9
          two-tone GeX 033 diagonal first          | 742.5 802.5
          two-tone MotC 122 diagonal first 953.7 Hz | 953.7 368.5
          """)
  void addressesHaveTheChartedTones(String address, String tones) {
    List<Frequency> expected =
        Stream.of(tones.split(" ")).map(tone -> new Frequency(Double.parseDouble(tone))).toList();
    assertThat(PagingLanguage.standalone().address(address, Optional.empty()).code().tones())
        .isEqualTo(expected);
  }

  @Test
  void holdsEveryChart() {
    ToneCharts charts = ToneCharts.builtIn();
    assertThat(List.of(charts.toneGroups().size(), charts.plans().size(), charts.timings().size()))
        .containsExactly(14, 29, 9);
    // The Model 32's guide counts 140 tones from 288.5 to 2468.2 Hz.
    List<Frequency> tones =
        charts.toneGroups().stream().flatMap(group -> group.getTones().stream()).sorted().toList();
    assertThat(tones).hasSize(140).startsWith(new Frequency(288.5)).endsWith(new Frequency(2468.2));
    assertThat(charts.toneGroups())
        .filteredOn(group -> group.getDiagonal() == null)
        .extracting(ToneGroup::getName)
        .containsExactly("Mot10", "Mot11");
  }

  /** The tables print, under each plan, the groups that it draws on. */
  @ParameterizedTest
  @CsvSource({
    "MotB,1234",
    "MotC,124",
    "MotD,125",
    "MotE,126",
    "MotF,134",
    "MotG,135",
    "MotH,136",
    "MotJ,145",
    "MotK,146",
    "MotL,156",
    "MotM,234",
    "MotN,2345",
    "MotP,2346",
    "MotQ,245",
    "MotR,246",
    "MotS,2456",
    "MotT,2345",
    "MotU,2346",
    "MotV,23456",
    "MotW,2456",
    "MotY,ABZ",
    "MotMT,1245",
    "GeX,ABC",
    "GeY,BC",
    "GeZ,AC",
    "General,12345",
    "ModifiedGeneral,123456"
  })
  void eachPlanDrawsOnItsGroups(String plan, String groups) {
    // Plan S is printed as 2, 5 and 6, but its 0xx block is 4+2 in both manuals.
    assertThat(
            BuiltInCatalog.plan(plan).getBlocks().stream()
                .flatMap(block -> Stream.of(block.getFirst(), block.getSecond()))
                .map(group -> group.getName().replaceAll("^(Mot|Ge)", ""))
                .distinct()
                .sorted()
                .collect(Collectors.joining()))
        .isEqualTo(groups);
  }

  @ParameterizedTest
  @CsvSource({
    "MotToneVoice,1000,0,3000,8000",
    "GeToneVoice,1000,250,3000,8000",
    "MotTone,400,0,800,8000",
    "NecA,1000,250,3000,6000",
    "NecB,1000,0,3000,6000",
    "NecC,1000,0,1000,4000",
    "NecD,400,0,400,3000",
    "NecL,500,0,500,3000",
    "NecM,400,0,800,4000"
  })
  void timingsHaveTheChartedLengths(String name, long first, long gap, long second, long group) {
    TwoToneTiming timing = ToneCharts.valueOf(BuiltInCatalog.timing(name));
    assertThat(
            Stream.of(timing.first(), timing.gap(), timing.second(), timing.group())
                .map(Duration::toMillis))
        .containsExactly(first, gap, second, group);
  }

  @Test
  void lookupFindsEveryWayToWriteSomeTones() {
    JsonArray matches =
        CommandRun.of("lookup", "410.8", "296.5", "--json")
            .exits(0)
            .json()
            .getAsJsonArray("matches");
    assertThat(
            matches.asList().stream()
                .map(match -> match.getAsJsonObject().get("text").getAsString()))
        .startsWith(
            "two-tone MotB 542",
            "two-tone MotF 242",
            "two-tone MotG 242",
            "two-tone MotH 242",
            "two-tone Mot1 Mot3 42")
        .contains("two-tone MotB Mot3 12");
  }

  @Test
  void everyMatchReadsBackAsItsTones() {
    for (List<Frequency> tones :
        List.of(
            List.of(new Frequency(569.1), new Frequency(368.5)),
            List.of(new Frequency(832.5)),
            List.of(new Frequency(953.7), new Frequency(349)))) {
      assertThat(CapcodeLookup.find(ToneCharts.builtIn(), tones, Tolerance.DEFAULT))
          .isNotEmpty()
          .allSatisfy(
              match ->
                  assertThat(
                          PagingLanguage.standalone()
                              .address(match.text(), Optional.empty())
                              .code()
                              .tones())
                      .isEqualTo(match.tones()));
    }
  }
}
