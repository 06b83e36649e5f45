package org.tonebench.tests.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.runtime.panel.StationKeyer;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.plan.PagePlan;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;
import org.tonebench.tests.benchmark.LeastAirTime;

/** What the station puts on the air for a request, as the simulated pagers hear it. */
class StationPlanTest {
  /** Engine's last tone and Ladder's first are Medic's code. */
  private static final String TOWN =
      """
      pager Engine { two-tone 600.9 Hz 788.5 Hz }
      pager Ladder { two-tone 928.1 Hz 1122.5 Hz }
      pager Medic { two-tone 788.5 Hz 928.1 Hz }
      pager Gate { dtmf "7101" }
      pager Door { dtmf "2345" }
      pager Vault { dtmf "0123" }
      encoder Base Runtime { stack-gap 0.1 s  key-up-delay 0 s }
      """;

  private static final String DISPLAYS =
      """
      pager Alpha { pocsag 1234567 baud 1200 alpha }
      pager German { pocsag 1234008 baud 1200 alpha german }
      pager Digits { pocsag 1234017 baud 1200 numeric }
      pager Golay { golay 123456 function 5 alpha }
      pager Voice { two-tone 600.9 Hz 788.5 Hz }
      encoder Base Runtime { alert beep  station-id "KAB1234" }
      """;

  private static PagePlan plan(String system, String message, String targets) {
    var planner = new KeyUpPlanner(StationFixture.profile(system));
    return planner.plan(planner.buttonsOf(targets), message);
  }

  private static List<String> alerted(ResolvedSystem resolved, Reception heard) {
    return PagerPopulation.names(resolved.pagerPopulation().answering(Optional.empty(), heard));
  }

  @Test
  void aGapGrowsOnlyWhereTheOrderWouldWakeAStranger() {
    ResolvedSystem resolved = TestSystems.resolved(TOWN);
    Transmission plain =
        new StationKeyer(StationFixture.profile(TOWN)).keyUp("Engine+Ladder", "", false);
    assertThat(alerted(resolved, RadioLink.decode(plain))).contains("Medic");

    PagePlan spaced = plan(TOWN, "", "Engine+Ladder");
    assertThat(spaced.keyUps()).hasSize(1);
    assertThat(alerted(resolved, RadioLink.decode(spaced.keyUps().get(0))))
        .containsExactly("Engine", "Ladder");
    assertThat(spaced.notes()).singleElement().asString().contains("after Engine");
    assertThat(RadioLink.signal(plan(TOWN, "", "Ladder+Engine").keyUps().get(0)).length())
        .isEqualTo(Duration.ofMillis(8100));
    assertThat(alerted(resolved, RadioLink.decode(plan(TOWN, "", "Gate+Door").keyUps().get(0))))
        .containsExactly("Gate", "Door");
  }

  @Test
  void noRequestAndNoTwoKeyUpsInARowWakeAStranger() {
    var random = new Random(17);
    String[] tones = {"600.9", "688.3", "788.5", "928.1", "1122.5"};
    int needed = 0;
    for (int round = 0; round < 12; round++) {
      var text =
          new StringBuilder(
              "encoder Base Runtime { key-up-delay 0 s  stack-gap "
                  + List.of("0", "0.1", "0.35").get(round % 3)
                  + " s }\n");
      List<String> names = new ArrayList<>();
      for (int code = 0; code < 25; code++) {
        if (code / 5 != code % 5 && random.nextBoolean()) {
          names.add("T" + code);
          text.append(
              "pager T"
                  + code
                  + " { two-tone "
                  + tones[code / 5]
                  + " Hz "
                  + tones[code % 5]
                  + " Hz }\n");
        }
      }
      for (String address :
          List.of(
              "dtmf \"1234\"",
              "dtmf \"5678\"",
              "dtmf \"3456\"",
              "five-tone ZVEI1 12345",
              "five-tone ZVEI1 67890",
              "five-tone ZVEI1 34567",
              "pocsag 1234567 baud 2400")) {
        names.add("S" + names.size());
        text.append("pager " + names.get(names.size() - 1) + " { " + address + " }\n");
      }
      ResolvedSystem resolved = TestSystems.resolved(text.toString());
      var planner = new KeyUpPlanner(StationFixture.profile(text.toString()));
      var plain = new StationKeyer(planner.profile());
      for (int request = 0; request < 40; request++) {
        Collections.shuffle(names, random);
        List<String> asked = names.subList(0, 3 + random.nextInt(3));
        Transmission first =
            planner
                .plan(planner.buttonsOf(String.join("+", asked.subList(1, asked.size()))), "")
                .keyUps()
                .get(0);
        List<KeyUpPart> air = new ArrayList<>(first.parts());
        air.add(Signal.silence(planner.restAfter(first)));
        air.addAll(planner.plan(planner.buttonsOf(asked.get(0)), "").keyUps().get(0).parts());
        assertThat(alerted(resolved, RadioLink.predict(Transmission.of(air))))
            .as("%s of %s", asked, text)
            .containsExactlyInAnyOrderElementsOf(asked);
        needed +=
            asked.containsAll(
                    alerted(
                        resolved,
                        RadioLink.predict(plain.keyUp(String.join("+", asked), "", false))))
                ? 0
                : 1;
      }
    }
    assertThat(needed).as("requests that false at the plain stack gap").isGreaterThan(20);
  }

  @Test
  void oneButtonGoesOutExactlyAsVerifyProvesIt() throws IOException {
    StationProfile profile =
        StationFixture.profile(Files.readString(TestSystems.example("department")));
    var planner = new KeyUpPlanner(profile);
    assertThat(profile.buttons())
        .hasSizeGreaterThan(3)
        .allSatisfy(
            button ->
                assertThat(planner.keyUp(planner.plan(List.of(button), "").keyUps().get(0), true))
                    .isEqualTo(new StationKeyer(profile).keyUp(button.name(), "", true)));
  }

  @Test
  void aMessageIsFittedToEachPagerAndNeverRefused() {
    PagePlan plan = plan(DISPLAYS, "Müller “12” [3]\u0004火", "Alpha+German+Digits+Golay+Voice");
    assertThat(plan.keyUps().get(0).pages())
        .extracting(Page::message)
        .containsExactly(
            "Muller \"12\" [3] ?",
            "Müller \"12\" (3) ?",
            "------ -12- [3] -",
            "Muller \"12\" (3) ?",
            "");
    assertThat(plan.notes())
        .contains("5 characters replaced for Alpha", "no display for the message: Voice");

    PagePlan cut = plan(DISPLAYS, "A".repeat(1500), "Alpha+Golay");
    assertThat(cut.keyUps().get(0).pages())
        .extracting(Page::message)
        .containsExactly("A".repeat(997) + "...", "A".repeat(77) + "...");
    assertThat(cut.notes()).contains("cut to 80 characters for Golay");

    var random = new Random(17);
    for (int round = 0; round < 50; round++) {
      int[] text = random.ints(random.nextInt(120), 0, round % 2 == 0 ? 0x250 : 0x1_1000).toArray();
      assertThat(
              RadioLink.signal(
                      plan(DISPLAYS, new String(text, 0, text.length), "Alpha+German+Digits+Golay")
                          .keyUps()
                          .get(0))
                  .hasData())
          .isTrue();
    }
  }

  @Test
  void aRequestOverTheStackLimitTakesFurtherKeyUps() {
    PagePlan plan =
        plan(TOWN.replace("stack-gap 0.1 s", "stack-limit 2"), "", "Engine+Ladder+Engine+Gate");
    assertThat(plan.keyUps()).extracting(keyUp -> keyUp.pages().size()).containsExactly(2, 1);
  }

  @Test
  void theTestToneAvoidsEveryPager() {
    assertThat(StationFixture.profile(TOWN).testTone()).contains(new Frequency(1000));
    String system = TOWN + "pager All { long-tone 1000 Hz }";
    Frequency tone = StationFixture.profile(system).testTone().orElseThrow();
    assertThat(
            alerted(
                TestSystems.resolved(system),
                RadioLink.decode(
                    Transmission.of(List.of(Signal.tone(tone, Duration.ofSeconds(10)))))))
        .isEmpty();
  }

  @Test
  void waitingPocsagPagesShareBatchesAndKeepEachPagersOrder(@TempDir Path folder)
      throws IOException {
    var random = new Random(17);
    for (int baud : List.of(512, 2400)) {
      int[] rics =
          IntStream.range(0, 150).map(at -> 1_000_000 + 8 * at + random.nextInt(8)).toArray();
      String system =
          IntStream.range(0, 150)
              .mapToObj(
                  at -> "pager P" + at + " { pocsag " + rics[at] + " baud " + baud + " alpha }\n")
              .collect(Collectors.joining("", "encoder Base Runtime { }\n", ""));
      try (var station = new StationFixture(system, folder.resolve("at" + baud))) {
        var least = new LeastAirTime();
        for (int page = 0; page < 200; page++) {
          String message = "m" + (1000 + page) + "x".repeat(5 + random.nextInt(31));
          least.add(rics[page % 150], message);
          station.page("P" + page % 150, message, 1);
        }
        double seconds = 0;
        List<Page> heard = new ArrayList<>();
        while (station.queue.size() > 0) {
          Transmission keyUp = Transmission.of(station.sendNext());
          seconds += 0.5 + Durations.seconds(RadioLink.signal(keyUp).length());
          RadioLink.predict(keyUp).pages().forEach(page -> heard.add(page.page()));
        }
        assertThat(seconds / (0.5 + least.seconds(baud))).isBetween(1.0, 1.1);
        assertThat(heard).hasSize(200);
        assertThat(
                heard.stream()
                    .collect(
                        Collectors.groupingBy(
                            page -> page.code().digits(),
                            Collectors.mapping(Page::message, Collectors.toList())))
                    .values())
            .allSatisfy(messages -> assertThat(messages).isSorted());
      }
    }
  }
}
