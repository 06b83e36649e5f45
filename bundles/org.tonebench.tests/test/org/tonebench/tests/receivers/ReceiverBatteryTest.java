package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What every make of receiver must do. A new make needs only its sample. */
class ReceiverBatteryTest {
  /** Each has the receivers One and Two, which share the group Both, and an encoder. */
  private static final Map<String, String> SAMPLES =
      Map.of(
          "EricssonPcs",
          """
          channel Air { frequency 462.850 MHz  guard 100.0 Hz }
          pager One EricssonPcs {
            slot 1 Air table 1 decode individual, group
            table 1 ge { capcode 123 }
            slot 2 461.200 MHz busy-lock-out receive-guard dcs 023 ani ste
            slot 3 464.500 MHz receive-only
            ani-id 7  emergency-id 911  home 2  auto-dial 1 "*12"
            scan { slots 3  priority-1 2 }
          }
          pager Two EricssonPcs { table 1 ge { capcode 129 }  slot 1 Air table 1 decode individual, group }
          group Both { two-tone 787.5 Hz 742.5 Hz timing NecA  members One, Two }
          encoder Desk Model15T { pages One, Two, Both }
          """,
          "Tla853",
          """
          channel Air { frequency 453.275 MHz }
          pager One Tla853 { pocsag 1200011 function 1 alpha }
          pager Two Tla853 { pocsag 1200019 function 1 numeric }
          group Both { pocsag 1200027 function 1  members One, Two }
          encoder Desk Model15B { pages One, Two, Both }
          """);

  @TempDir Path folder;

  static List<String> makes() {
    return MakeRegistry.all().stream()
        .filter(ReceiverMake.class::isInstance)
        .map(DeviceMake::make)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("makes")
  void checksCleanAndIsProved(String make) throws IOException {
    assertThat(TestSystems.check(sample(make))).isEmpty();
    assertThat(
            CommandRun.of("verify", file(make), "--json").exits(0).json().get("pages").getAsInt())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("makes")
  void aPageAndItsRecordingAlertJustTheTarget(String make) throws IOException {
    Path wav = folder.resolve("page.wav");
    for (var call : Map.of("One", List.of("One"), "Both", List.of("One", "Two")).entrySet()) {
      JsonObject paged =
          CommandRun.of("page", file(make), call.getKey(), "--wav", wav, "--json").exits(0).json();
      assertThat(alerted(paged)).isEqualTo(call.getValue());
      assertThat(paged.getAsJsonArray("receivers").asList())
          .extracting(one -> one.getAsJsonObject().get("alerts").getAsInt())
          .hasSameSizeAs(call.getValue())
          .containsOnly(1);
      JsonObject decoded =
          CommandRun.of("decode", wav, "--system", file(make), "--json").exits(0).json();
      assertThat(decoded.getAsJsonArray("pages").asList())
          .extracting(page -> alerted(page.getAsJsonObject()))
          .containsExactly(call.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("makes")
  void theEmulatorAlertsForItsOwnCallsAlone(String make) throws IOException {
    JsonObject end =
        CommandRun.of(
                "emulate",
                make,
                file(make),
                "One",
                "page Two",
                "page One",
                "page Both times 2",
                "--json")
            .exits(0)
            .json();
    assertThat(end.get("alerts").getAsInt()).isEqualTo(3);
    assertThat(end.getAsJsonArray("display")).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("makes")
  void aTwinIsFalsing(String make) {
    String sample = sample(make);
    String two =
        sample.lines().filter(line -> line.startsWith("pager Two")).findFirst().orElseThrow();
    assertThat(TestSystems.check(sample + two.replace("Two", "Twin")))
        .anyMatch(
            found ->
                found.code().startsWith("same-")
                    && found.subjects().containsAll(List.of("Two", "Twin")));
  }

  @ParameterizedTest
  @MethodSource("makes")
  void itsSheetIsPrinted(String make) throws IOException {
    CommandRun.of("generate", file(make), "-o", folder.resolve("out")).exits(0);
    ReceiverFixture fixture = ReceiverFixture.of(sample(make));
    String html = Files.readString(folder.resolve("out/installation.html"));
    assertThat(fixture.receiver().sheet())
        .isNotEmpty()
        .allMatch(section -> html.contains(section.title()));
    assertThat(html).contains("One: " + fixture.receiver().device().title());
  }

  @ParameterizedTest
  @MethodSource("makes")
  void itsControlsWorkInAnyOrderAndTimeRunsForwards(String make) {
    ReceiverFixture fixture = ReceiverFixture.of(sample(make));
    ReceiverEmulator emulator = fixture.emulator();
    var target = fixture.resolved().target("One");
    Reception heard = RadioLink.predict(target.transmission(""));
    var random = new Random(7);
    for (int step = 0; step < 1500; step++) {
      int choice = random.nextInt(emulator.controls().size() + 2);
      if (choice < emulator.controls().size()) {
        emulator.press(emulator.controls().get(choice).key());
      } else {
        emulator.hear(target.channel(), heard, Duration.ZERO);
      }
      assertThat(emulator.display()).hasSize(2);
      assertThat(emulator.receiverOn().orElse(1)).isBetween(0.0, 1.0);
    }
    assertThat(emulator.alerts()).isPositive();
    assertThat(emulator.timeline().stream().map(ScenarioResult.TimelineEvent::time).toList())
        .isSorted();
  }

  @ParameterizedTest
  @MethodSource("makes")
  void badStepsAreRefusedWithTheirPlace(String make) throws IOException {
    for (String step :
        List.of(
            "",
            "jump",
            "wait soon",
            "wait 25 h",
            "wait -1",
            "page",
            "page Nobody",
            "page One times 0",
            "page One frame 9",
            "page One timing Slow",
            "page One guard loud",
            "dial Desk",
            "dial Dusk 1",
            "dial Desk ?",
            "traffic x",
            "up 3",
            "lamp 3")) {
      assertThat(CommandRun.of("emulate", make, file(make), "One", "wait", step).exits(2).err())
          .as(step)
          .contains("step 2, \"" + step + "\": ");
    }
    assertThat(CommandRun.of("emulate", make, file(make), "Desk").exits(2).err())
        .contains("it has One and Two");
  }

  @ParameterizedTest
  @MethodSource("makes")
  void oneWithNothingProgrammedIsAnErrorAndCannotBeSwitchedOn(String make) {
    var parsed = TestSystems.parse("pager Empty " + make + " { }");
    assertThat(parsed.hasErrors()).isTrue();
    assertThatThrownBy(
            () ->
                parsed
                    .resolved()
                    .receivers()
                    .values()
                    .forEach(one -> one.switchOn(Optional.empty())))
        .isInstanceOf(Refusal.class);
  }

  private static String sample(String make) {
    return Objects.requireNonNull(SAMPLES.get(make), make + " needs a sample");
  }

  private Path file(String make) throws IOException {
    return Files.writeString(folder.resolve("system.paging"), sample(make));
  }

  private static List<String> alerted(JsonObject page) {
    return page.getAsJsonArray("alerted").asList().stream().map(JsonElement::getAsString).toList();
  }
}
