package org.tonebench.tests.receivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.twotone.TwoToneCode;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The PCS's tone tables and timing windows, against its manual. */
class Type99Test {
  private static final String GE =
      "table 1 ge { A 787.5 Hz  B 802.5 Hz  C 682.5 Hz }  slot 1 Plant table 1 decode individual, group, super-group";
  private static final String MOTOROLA =
      "table 1 motorola { capcode 098  C 349.0 Hz }  slot 1 Plant table 1 decode individual, group, quick-call";

  @ParameterizedTest
  @CsvSource({
    "ge { capcode 123 }, individual, 787.5 802.5",
    "ge { capcode 123 }, group, 787.5 742.5",
    "ge { capcode 123  C 682.5 Hz  D 997.5 Hz }, super-group, 682.5 997.5",
    "ge { capcode 222 }, individual, 787.5 742.5",
    "motorola { capcode 098 }, individual, 524.6 879.0",
    "motorola { capcode 265 }, individual, 788.5 746.8",
    "motorola { capcode General A01 }, individual, 1092.4 288.5",
    "motorola { capcode 265  C 349.0 Hz }, group, 349.0 746.8",
    "motorola { capcode 07 }, quick-call, 832.5",
    "motorola { capcode 37 }, super-group, 832.5",
    "motorola { capcode 98 }, quick-call, 496.8",
    "motorola { capcode 48 }, quick-call, 496.8"
  })
  void aTableGivesTheManualsTones(String table, String call, String tones) {
    ReceiverFixture fixture =
        ReceiverFixture.of(
            ReceiverFixture.pcs("table 2 " + table + " slot 1 Plant table 2 decode " + call));
    assertThat(fixture.receiver().monitoredAddresses())
        .singleElement()
        .satisfies(
            monitored ->
                assertThat(monitored.code().tones())
                    .extracting(tone -> String.valueOf(tone.hertz()))
                    .containsExactly(tones.split(" ")));
  }

  /** 1 s ± 20 %, 200 ms ± 25 %, then 1 s + 300 % − 0 %. */
  @ParameterizedTest
  @CsvSource({
    "1000, 200, 1000, true",
    "800, 150, 1000, true",
    "1200, 250, 4000, true",
    "800, 250, 4000, true",
    "1200, 150, 1000, true",
    "790, 200, 3000, false",
    "1210, 200, 3000, false",
    "1000, 140, 3000, false",
    "1000, 260, 3000, false",
    "1000, 0, 3000, false",
    "1000, 200, 990, false",
    "1000, 200, 4010, false"
  })
  void geWindowsIncludeTheirLimits(int first, int gap, int second, boolean decoded) {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.pcs(GE));
    assertDecodes(fixture, decoded, 787.5, first, gap, 802.5, second);
    assertDecodes(fixture, decoded, 787.5, first, gap, 742.5, second);
    assertDecodes(fixture, decoded, 682.5, first, gap, 742.5, second);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 0, 3000, true",
    "2500, 250, 4000, true",
    "990, 0, 3000, false",
    "1000, 0, 2990, false",
    "1000, 400, 3000, false"
  })
  void motorolaNeedsOneSecondThenThree(int first, int gap, int second, boolean decoded) {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.pcs(MOTOROLA));
    assertDecodes(fixture, decoded, 524.6, first, gap, 879.0, second);
    assertDecodes(fixture, decoded, 349.0, first, gap, 879.0, second);
  }

  @Test
  void otherPairsOfItsTonesAreNoCall() {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.pcs(GE));
    assertDecodes(fixture, false, 802.5, 1000, 200, 787.5, 1000);
    assertDecodes(fixture, false, 682.5, 1000, 200, 802.5, 1000);
    assertDecodes(
        ReceiverFixture.of(ReceiverFixture.pcs("table 1 ge { capcode 123 } slot 1 Plant table 1")),
        false,
        787.5,
        1000,
        200,
        742.5,
        1000);
  }

  @Test
  void aQuickCallIsALongToneB() {
    assertThat(ReceiverFixture.of(ReceiverFixture.pcs(MOTOROLA)).events("page Plant-879.0"))
        .contains("decodes its quick call");
    assertDecodes(
        ReceiverFixture.of(ReceiverFixture.pcs(MOTOROLA)), false, 600.9, 1000, 0, 879.0, 3000);
  }

  @Test
  void itNeedsItsGuardUnlessThatIsDisabled() {
    ReceiverFixture fixture = ReceiverFixture.of(ReceiverFixture.pcs(GE));
    assertThat(fixture.events("page R guard none", "page R guard 103.5"))
        .doesNotContain("decodes")
        .contains("it needs guard 100.0 Hz");
    assertThat(fixture.events("mon", "page R guard none")).contains("decodes its individual call");
  }

  /** Table 8: 023 is the same signal as 340 and 766. */
  @Test
  void anEquivalentDigitalGuardOpensIt() {
    ReceiverFixture fixture =
        ReceiverFixture.of(
            "channel D { frequency 462.850 MHz guard dcs 023 } pager R EricssonPcs { table 1 ge { capcode 123 } slot 1 D table 1 }");
    fixture.run("page R guard dcs 340", "page R guard dcs 766", "page R guard dcs 025");
    assertThat(fixture.emulator().alerts()).isEqualTo(2);
  }

  @Test
  void aSlotWithAnotherGuardThanItsChannelMissesItsPages() {
    assertThat(
            TestSystems.codes(
                ReceiverFixture.pcs(
                    "table 1 ge { capcode 123 } slot 1 Plant table 1 receive-guard 103.5 Hz")))
        .containsExactly("missed-page");
  }

  @Test
  void theExampleFailsWithMotorolasTimingAndNamesOneThatWorks(@TempDir Path folder)
      throws IOException {
    String text =
        Files.readString(TestSystems.example("radios"))
            .replace("timing NecA", "timing MotToneVoice");
    TextDiagnostic error = TestSystems.only(text);
    assertThat(error.code()).isEqualTo("encoder-timing");
    assertThat(error.message()).contains("Foreman and Driver", "timing NecA works");
    Path file = Files.writeString(folder.resolve("a.paging"), text);
    assertThat(CommandRun.of("verify", file).exits(1).out()).contains("Foreman slept");
  }

  @Test
  void sharedCallsAreGroupsThatCanBePagedByName() {
    Path radios = TestSystems.example("radios");
    assertThat(CommandRun.of("page", radios, "Plant-787.5-742.5").exits(0).out())
        .contains("Alerted: Foreman, Driver\n")
        .doesNotContain("Should");
    assertThat(CommandRun.of("page", radios, "Plant-682.5-742.5").exits(0).out())
        .contains("Alerted: Foreman\n", "super-group call");
  }

  @Test
  void aPlainPagerOnARadiosGroupCallIsFalsing() {
    assertThat(
            TestSystems.codes(
                ReceiverFixture.pcs(GE)
                    + "pager Other on Plant { two-tone 787.5 Hz 742.5 Hz timing NecA }"))
        .contains("same-tones");
  }

  @Test
  void aDeclaredGroupMustBeOneOfItsCallsInATimingThatItTakes() {
    String group = ReceiverFixture.pcs(GE) + "group G on Plant { members R  two-tone ";
    assertThat(TestSystems.only(group + "787.5 Hz 742.5 Hz }").message())
        .contains("timing GeToneVoice works");
    TextDiagnostic other = TestSystems.only(group + "592.5 Hz 742.5 Hz timing NecA }");
    assertThat(other.code()).isEqualTo("pcs-group");
    assertThat(other.message()).contains("its group call is two-tone 787.5 Hz 742.5 Hz");
  }

  @Test
  void aRadioThatADeclaredGroupLeavesOutIsOfferedAsAMember() {
    TextDiagnostic found =
        TestSystems.only(
            ReceiverFixture.pcs(GE)
                + "pager S EricssonPcs { table 1 ge { capcode 129 } slot 1 Plant table 1 decode group }"
                + "group G on Plant { two-tone 787.5 Hz 742.5 Hz timing NecA members R }");
    assertThat(found.fixes())
        .extracting(fix -> fix.title())
        .containsExactly("Add S to group G", "Accept this, with a reason");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Model15T", "Model15R", "Model15B", "Model32"})
  void everyEncoderDerivesATimingThatItTakes(String make, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.paging"),
            ReceiverFixture.pcs(GE) + "encoder E " + make + " on Plant { pages R }");
    assertThat(CommandRun.of("verify", file).exits(0).out()).doesNotContain("them: R");
  }

  @ParameterizedTest
  @CsvSource({
    "Model15T, format two-tone GeX timing MotToneVoice, NecA",
    "Model15T, timing MotToneVoice pages R, NecA",
    "Model32, block 1 two-tone GeX timing MotToneVoice, GeToneVoice"
  })
  void aTimingThatItRefusesIsAnErrorThatNamesOneWhichWorks(
      String make, String settings, String works) {
    String text = ReceiverFixture.pcs(GE) + "encoder E " + make + " on Plant { " + settings + " }";
    assertThat(TestSystems.only(text).message()).contains("timing " + works + " works");
    assertThat(TestSystems.check(text.replace("MotToneVoice", works))).isEmpty();
  }

  @Test
  void eachSlotDecodesFromItsOwnTableOnItsOwnChannel() {
    ReceiverFixture fixture =
        ReceiverFixture.of(
            ReceiverFixture.pcs(
                "table 1 ge { capcode 123 } table 2 motorola { capcode 265 } slot 1 Open table 2 slot 2 Plant table 1"));
    assertThat(fixture.receiver().monitoredAddresses())
        .extracting(
            monitored -> monitored.channel().orElseThrow().getName() + " " + monitored.text())
        .containsExactly("Open two-tone General 265", "Plant two-tone GeX 123 timing GeToneVoice");
    assertThat(fixture.events("up", "page R")).contains("hears nothing of 453.275 MHz");
    assertThat(
            fixture
                .receiver()
                .switchOn(Optional.of(fixture.receiver().monitoredAddresses().get(1)))
                .status())
        .startsWith("slot 2");
  }

  /**
   * Worked out from the signal, as {@code check} does, and measured from audio, as {@code page}.
   */
  private static void assertDecodes(
      ReceiverFixture fixture,
      boolean decoded,
      double one,
      int first,
      int gap,
      double two,
      int second) {
    var timing =
        TwoToneTiming.unnamed(
            Duration.ofMillis(first),
            Duration.ofMillis(gap),
            Duration.ofMillis(second),
            Duration.ofSeconds(8));
    var channel = fixture.resolved().target("R").channel();
    Transmission sent =
        ChannelGuards.keyed(
            channel,
            Transmission.of(
                List.of(
                    org.tonebench.signal.air.Page.to(
                        new TwoToneCode(new Frequency(one), new Frequency(two), timing)))));
    for (Reception heard : List.of(RadioLink.predict(sent), RadioLink.decode(sent))) {
      assertThat(fixture.resolved().pagerPopulation().answering(channel, heard))
          .as("%s", heard.tones())
          .hasSize(decoded ? 1 : 0);
      ReceiverEmulator radio = fixture.receiver().switchOn(Optional.empty());
      radio.hear(channel, heard, Duration.ZERO);
      assertThat(radio.alerts()).isEqualTo(decoded ? 1 : 0);
    }
  }
}
