package org.tonebench.tests.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** What {@code load} takes a call's air time to be, and what it refuses. */
class LoadCommandTest {
  private static final String PAGERS =
      """
      pager A { two-tone MotB 542 }
      pager "B, =2" { two-tone MotB 237 }
      pager Text { pocsag 8 function 1 baud 512 numeric }
      pager Old { metro 123456 }
      stack Both { A, "B, =2" }
      """;

  private Path file = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    file = folder.resolve("system.paging");
  }

  /** POCSAG is a preamble of 576 bits and batches of 544, at 512 baud. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | --mix A| 0| 4| 0
      | --mix A --key-up 300ms --talk 7| 0.3| 4| 7
      | --mix Both| 0| 9| 0
      | --mix Text --talk 7| 0| 2.188| 0
      | --mix Old --page-time 2.5| 0| 2.5| 0
      Model15T { pages A }| --mix A| 1| 4| 0
      Model15T { pages A timing NecA station-id "KAB1234" }| --mix A| 1| 4.25| 0
      Model15R { pages Both key-up-delay 2.5 s talk-time 12 s }| --mix Both| 2.5| 9| 12
      Model15R { pages A key-up-delay 0 s talk-time 12 s }| --mix A --talk 3| 0| 4| 3
      Model15T { format two-tone MotB talk off talk-time 12 s }| --mix A| 1| 4| 0
      Model15B { pages A, Text }| --mix A --message 911| 1| 4| 2
      Model15B { pages A, Text }| --mix Text --message 911| 1| 2.188| 0
      Model32 { pages A key-up-delay 1.5 s }| --mix A| 1.5| 4| 10
      Model32 { pages A key-up-delay 1.5 s station-id "KAB1234" }| --mix A --talk 4| 1.5| 4| 4
      """)
  void airTimeIsKeyUpDelaySignalAndTalkTime(
      @Nullable String encoder, String options, double keyUp, double signal, double talk)
      throws IOException {
    JsonObject target =
        targets(load(PAGERS + (encoder == null ? "" : "encoder E " + encoder), options.split(" ")))
            .get(0);
    assertThat(Stream.of("keyUp", "signal", "talk").map(key -> target.get(key).getAsDouble()))
        .containsExactly(keyUp, signal, talk);
    assertThat(target.get("airTime").getAsDouble()).isCloseTo(keyUp + signal + talk, within(0.001));
  }

  @Test
  void aLongMessageTakesAnotherBatch() throws IOException {
    CommandRun run =
        load("pager P { pocsag 15 function 1 baud 512 numeric }", "--message", "5551234567");
    assertThat(targets(run).get(0).get("signal").getAsDouble()).isEqualTo((576 + 2 * 544) / 512.0);
  }

  @Test
  void weightsShareTheCalls() throws IOException {
    assertThat(targets(load(PAGERS, "--mix", "A = 50%, Both:40", "--mix", "B, =2=10")))
        .extracting(target -> target.get("name").getAsString() + " " + target.get("callsPerHour"))
        .containsExactly("A 30.0", "Both 24.0", "B, =2 6.0");
  }

  @Test
  void withNoMixAllWhoseLengthIsKnownAreCalledAlike() throws IOException {
    CommandRun run = load(PAGERS);
    assertThat(targets(run))
        .extracting(target -> target.get("callsPerHour").getAsDouble())
        .containsExactly(15.0, 15.0, 15.0, 15.0);
    assertThat(run.json().get("notes").toString()).contains("Left out", "Old");
  }

  @Test
  void channelsOnOneFrequencyShareAQueue() throws IOException {
    CommandRun run =
        load(
            """
        channel North { frequency 154.430 MHz guard 100.0 Hz }
        channel South { frequency 154.430 MHz guard 123.0 Hz }
        channel Far { frequency 462.850 MHz }
        pager A on North { two-tone MotB 542 }
        pager B on South { two-tone MotB 237 }
        pager C on Far { two-tone MotB 123 }
        """);
    assertThat(run.json().getAsJsonArray("channels").asList())
        .extracting(
            channel ->
                channel.getAsJsonObject().get("names")
                    + " "
                    + channel.getAsJsonObject().get("callsPerHour"))
        .containsExactly("[\"North\",\"South\"] 40.0", "[\"Far\"] 20.0");
  }

  @Test
  void aNamedEncoderSendsAllThatItCan() throws IOException {
    CommandRun run =
        load(
            PAGERS + "encoder E Model15T { pages A, Text } encoder F Model15B { pages Text }",
            "--encoder",
            "F");
    assertThat(targets(run))
        .extracting(
            target -> target.get("name").getAsString() + " " + target.get("encoder").getAsString())
        .containsExactly("Text F");
  }

  @Test
  void anOverloadedChannelIsAFinding() throws IOException {
    CommandRun run = load(PAGERS, "--mix", "A", "--talk", "1min").exits(1);
    JsonObject channel = run.json().getAsJsonArray("channels").get(0).getAsJsonObject();
    assertThat(channel.get("meanWait").isJsonNull()).isTrue();
    assertThat(channel.get("fullAt").getAsDouble()).isEqualTo(3600 / 64.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --mix Bath| did you mean Both?
      --mix A=-1| the weight of A is a number
      --mix A=0| nobody is called
      --mix A,A=2| A is in the mix twice
      --mix A,| lacks a name
      --mix Old| --page-time
      --encoder G| no encoder called G
      --encoder E --mix Both,Old| E has no keys for
      --talk long| --talk: 'long' is not a number
      --talk 999999999999| --talk is at most
      --mix Text --message hello| E cannot page Text
      """)
  void badInputIsNamed(String options, String message) throws IOException {
    assertThat(
            load(PAGERS + "encoder E Model15T { pages Text }", options.split(" ")).exits(2).err())
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-5", "NaN", "Infinity"})
  void aRateMustBePositive(String rate) {
    assertThat(
            CommandRun.of("load", TestSystems.example("county"), "--calls-per-hour", rate)
                .exits(2)
                .err())
        .contains("calls an hour are from");
  }

  private CommandRun load(String system, String... options) throws IOException {
    Files.writeString(file, system);
    return CommandRun.of(
        Stream.concat(
                Stream.of("load", file, "--calls-per-hour", "60", "--samples", "1000", "--json"),
                Stream.of(options))
            .toArray());
  }

  private static List<JsonObject> targets(CommandRun run) {
    return run
        .exits(0)
        .json()
        .getAsJsonArray("channels")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("targets")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
