package org.tonebench.tests.cutover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.DispatchOrder;
import org.tonebench.analysis.cutover.EncoderStep;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.TestSystems;

/**
 * Works through each stage as the people would: it sets emulated encoders from their files, dials
 * what the dispatchers were told, and lets every pager hear the audio as it is and as it will be.
 * It uses nothing of the systems that the planner builds for the stages.
 */
class CutOverAudioTest {
  private static final int CHANGES = Integer.getInteger("tonebench.cutOvers", 24);
  private static final List<String> CODES =
      List.of(
          "MotB 542",
          "MotB 237",
          "MotB 561",
          "MotB 135",
          "MotB 148",
          "MotB 259",
          "MotC 437",
          "GE 124",
          "GE 368");
  private static final List<String> ENCODERS =
      List.of(
          "Console { }",
          "Console { stack-limit 1 }",
          "Model15T { pages %s }",
          "Model15R { pages %s }",
          "Model32 { pages %s }");

  private final Map<String, EncoderEmulator> encoders = new HashMap<>();
  private final Map<String, List<Map<String, String>>> dialling = new LinkedHashMap<>();
  private final Map<Transmission, Reception> receptions = new HashMap<>();
  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void theStagesSayExactlyWhoMissesAPageAndWhoIsWoken() {
    for (int seed = 0, done = 0; done < CHANGES; seed++) {
      var random = new Random(seed * 7919L);
      List<String> codes = new ArrayList<>(CODES.subList(0, 6 + random.nextInt(4)));
      Collections.shuffle(codes, random);
      String encoder = ENCODERS.get(random.nextInt(ENCODERS.size()));
      List<String> guards = new ArrayList<>(List.of("", "guard 100.0 Hz", "guard 156.7 Hz"));
      Collections.shuffle(guards, random);
      String old = system(random, codes, encoder, guards.get(0));
      for (int swaps = 1 + random.nextInt(3); swaps > 0; swaps--) {
        Collections.swap(codes, random.nextInt(5), random.nextInt(codes.size()));
      }
      String now = system(random, codes, encoder, guards.get(random.nextInt(4) == 0 ? 1 : 0));
      ParsedSystem before = TestSystems.parse(old);
      ParsedSystem after = TestSystems.parse(now);
      if (!before.hasErrors() && !after.hasErrors()) {
        done++;
        workThrough(CutOver.between(before.resolved(), after.resolved()), old + "\n" + now);
      }
    }
    assertThat(seen).containsKeys("safe", "waits", "interim", "out of reach", "false alert");
    System.out.println("Stages checked by audio: " + seen);
  }

  private static String system(Random random, List<String> codes, String encoder, String guard) {
    List<String> names =
        new ArrayList<>(List.of("A", "B", "C", "D").subList(0, random.nextInt(4) == 0 ? 3 : 4));
    var text = new StringBuilder("channel Fire { frequency 154.43 MHz " + guard + " }\n");
    for (int i = 0; i < names.size(); i++) {
      text.append("pager ")
          .append(names.get(i))
          .append(" { two-tone ")
          .append(codes.get(i))
          .append(" }\n");
    }
    text.append("group G { two-tone ")
        .append(codes.get(4))
        .append(" members A, ")
        .append(random.nextInt(4) == 0 ? "C" : "B")
        .append(" }\n");
    names.add("G");
    return text + "encoder Desk " + encoder.replace("%s", String.join(", ", names)) + "\n";
  }

  private void workThrough(CutOver cutOver, String texts) {
    encoders.clear();
    dialling.clear();
    cutOver.old().encoders().forEach(this::set);
    for (PagingTarget target : cutOver.old().targets()) {
      ConfiguredEncoder desk = cutOver.old().encoders().get(0);
      dialling.put(target.name(), List.of(Map.of("Desk", desk.keysFor(target).orElseThrow())));
    }
    Set<String> done = new HashSet<>();
    Optional<Channel> transmitter = cutOver.old().encoders().get(0).channel();
    for (CutOverStage stage : cutOver.stages()) {
      for (EncoderStep step : stage.encoders()) {
        set(step.encoder());
        transmitter = step.encoder().channel();
        seen.merge(step.isInterim() ? "interim" : "final settings", 1, Integer::sum);
      }
      stage
          .dispatch()
          .forEach(
              order ->
                  dialling.put(
                      order.name(),
                      order.pages().stream().map(DispatchOrder.DispatchPage::keys).toList()));
      Set<String> visited =
          stage.visits().stream().map(visit -> visit.latest().name()).collect(Collectors.toSet());
      List<MonitoredAddress> held = new ArrayList<>();
      // A pager that is never visited keeps its old programming to the end.
      cutOver.old().monitoredAddresses().stream()
          .filter(one -> !done.contains(one.pager().getName()))
          .forEach(held::add);
      done.addAll(visited);
      cutOver.now().monitoredAddresses().stream()
          .filter(one -> done.contains(one.pager().getName()))
          .forEach(held::add);
      compare(cutOver, stage, held, transmitter, texts + String.join("\n", cutOver.lines()));
    }
    List<MonitoredAddress> atLast =
        Stream.concat(
                cutOver.old().monitoredAddresses().stream()
                    .filter(one -> !done.contains(one.pager().getName())),
                cutOver.now().monitoredAddresses().stream()
                    .filter(one -> done.contains(one.pager().getName())))
            .toList();
    for (String target : dialling.keySet()) {
      assertThat(alerted(target, atLast, transmitter).stream().map(Pager::getName))
          .as("at the end, %s in%n%s", target, texts)
          .containsExactlyInAnyOrderElementsOf(
              members(cutOver.now(), target).map(Pager::getName).toList());
    }
  }

  private void set(ConfiguredEncoder encoder) {
    EncoderConfiguration configuration = encoder.configuration();
    encoders.put(
        encoder.name(), configuration.device().emulator(DeviceFiles.ofText(configuration.files())));
  }

  private void compare(
      CutOver cutOver,
      CutOverStage stage,
      List<MonitoredAddress> held,
      Optional<Channel> channel,
      String about) {
    Set<Pager> present = held.stream().map(MonitoredAddress::pager).collect(Collectors.toSet());
    Set<String> missed = new TreeSet<>();
    Set<String> woken = new TreeSet<>();
    for (String target :
        Stream.concat(
                dialling.keySet().stream(),
                cutOver.now().targets().stream().map(PagingTarget::name))
            .distinct()
            .toList()) {
      Set<Pager> alerted = alerted(target, held, channel);
      List<Pager> meant =
          Stream.concat(members(cutOver.old(), target), members(cutOver.now(), target)).toList();
      meant.stream()
          .filter(pager -> present.contains(pager) && !alerted.contains(pager))
          .forEach(pager -> missed.add(target + ">" + pager.getName()));
      alerted.stream()
          .map(Pager::getName)
          .filter(name -> meant.stream().noneMatch(pager -> pager.getName().equals(name)))
          .forEach(name -> woken.add(target + ">" + name));
    }
    assertThat(missed)
        .as("missed in stage %d of%n%s", stage.number(), about)
        .isEqualTo(
            stage.outOfReach().stream()
                .map(gap -> gap.target() + ">" + gap.pager())
                .collect(Collectors.toSet()));
    Set<String> foretold =
        stage.falseAlerts().stream()
            .map(alert -> alert.target() + ">" + alert.pager())
            .collect(Collectors.toSet());
    assertThat(woken).as("woken in stage %d of%n%s", stage.number(), about).isSubsetOf(foretold);
    // Like check, the stage also counts a page that no encoder can send just then.
    if (missed.isEmpty()) {
      assertThat(woken).as("woken in stage %d of%n%s", stage.number(), about).isEqualTo(foretold);
      assertThat(stage.isSafe())
          .as("stage %d of%n%s", stage.number(), about)
          .isEqualTo(woken.isEmpty());
    }
    seen.merge(
        !missed.isEmpty()
            ? "out of reach"
            : !woken.isEmpty()
                ? "false alert"
                : stage.number() > 1 && !stage.visits().isEmpty() ? "waits" : "safe",
        1,
        Integer::sum);
  }

  private static Stream<Pager> members(ResolvedSystem system, String target) {
    return system.find(target).stream().flatMap(known -> known.pagers().stream());
  }

  private Set<Pager> alerted(
      String target, List<MonitoredAddress> held, Optional<Channel> channel) {
    Set<Pager> alerted = new HashSet<>();
    for (Map<String, String> page : dialling.getOrDefault(target, List.of())) {
      page.forEach(
          (encoder, keys) -> {
            for (Transmission keyUp :
                Objects.requireNonNull(encoders.get(encoder)).dial(keys, "")) {
              Reception heard =
                  receptions.computeIfAbsent(
                      ChannelGuards.keyed(channel, keyUp), RadioLink::decode);
              held.stream()
                  .filter(one -> one.answers(heard))
                  .forEach(one -> alerted.add(one.pager()));
            }
          });
    }
    return alerted;
  }
}
