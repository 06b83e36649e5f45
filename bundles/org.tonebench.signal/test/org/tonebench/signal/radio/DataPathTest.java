package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.guard.GuardNames;
import org.tonebench.signal.pocsag.PocsagCode;

/** POCSAG and Golay through what real receivers and recorders do to data. */
class DataPathTest {
  static Stream<Page> pages() {
    return Stream.concat(
        PocsagCode.BAUDS.stream()
            .map(
                baud ->
                    DataTestSignals.pocsag(
                        1_200_008,
                        4,
                        baud,
                        DisplayKind.ALPHA,
                        "Engine 4 to 18 Old Mill Road, smoke seen")),
        Stream.of(
            DataTestSignals.golay("123456", 5, DisplayKind.ALPHA, "CALL 555-1234"),
            DataTestSignals.golay("954853", 9, DisplayKind.UNSPECIFIED, "")));
  }

  private static float[] audio(Page page) {
    return ToneTestSignals.audio(ToneTestSignals.pause(300), page, ToneTestSignals.pause(900));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void comesThroughCouplingCapacitorsAndDeEmphasis(Page page) {
    // Golay's words run at only 300 bit/s, so its levels droop sooner.
    int highest = page.code().format().equals("golay") ? 60 : 100;
    for (int hertz : new int[] {5, 20, 40, highest}) {
      assertThat(
              DataTestSignals.heard(
                  ToneTestSignals.noisy(
                      DataTestSignals.filtered(audio(page), hertz, true), 20, new Random(1))))
          .as("high-pass at " + hertz)
          .containsExactly(page);
    }
    assertThat(DataTestSignals.heard(DataTestSignals.filtered(audio(page), 500, false)))
        .as("low-pass")
        .containsExactly(page);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void bearsMistuningLowLevelsAndAGuard(Page page) {
    for (float gain : new float[] {0.3f, 0.003f}) {
      float[] audio = audio(page);
      for (int i = 0; i < audio.length; i++) {
        audio[i] = (audio[i] + 1.5f) * gain;
      }
      assertThat(DataTestSignals.heard(audio)).containsExactly(page);
    }
    assertThat(
            DataTestSignals.heard(
                RadioLink.render(
                        ToneTestSignals.sent(page, ToneTestSignals.pause(900))
                            .withGuard(Optional.of(GuardNames.parse("100.0"))),
                        ToneTestSignals.RATE)
                    .toArray()))
        .containsExactly(page);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void bearsAClockOnePercentOff(Page page) {
    for (double factor : new double[] {0.99, 1.01}) {
      assertThat(
              DataTestSignals.heard(
                  ToneTestSignals.noisy(
                      ToneTestSignals.audio(
                          ToneTestSignals.pause(200),
                          DataTestSignals.signal(
                              DataTestSignals.bits(page),
                              DataTestSignals.levels(page).baud() * factor)),
                      3,
                      new Random(2))))
          .containsExactly(page);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void openSquelchAroundItAddsNothing(Page page) {
    var random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      float[] audio = audio(page);
      for (int i = 0; i < audio.length; i++) {
        audio[i] =
            audio[i] == 0
                ? (float) random.nextGaussian() * 0.3f
                : audio[i] * (0.05f + 0.03f * trial);
      }
      assertThat(DataTestSignals.heard(audio)).containsExactly(page);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aTransmissionThatIsCutOffGivesNoOtherPage(Page page) {
    String bits = DataTestSignals.bits(page);
    var random = new Random(4);
    for (int length = 580; length < bits.length(); length += 23) {
      float[] audio =
          ToneTestSignals.audio(
              DataTestSignals.signal(
                  bits.substring(0, length), DataTestSignals.levels(page).baud()),
              ToneTestSignals.pause(700));
      assertThat(
              DataTestSignals.heard(
                  length % 2 == 0 ? audio : ToneTestSignals.noisy(audio, 0, random)))
          .as("after " + length)
          .allMatch(heard -> heard.code().digits().equals(page.code().digits()));
    }
  }

  /** The goal is half of the pages at -4 dB. */
  @ParameterizedTest
  @CsvSource({"-4, 40", "-7, 26", "-10, 0", "-12, 0"})
  void weakPagesComeThroughOrAreMissedButNeverWakeAStranger(int decibels, int least) {
    var random = new Random(5);
    int right = 0;
    for (int trial = 0; trial < 40; trial++) {
      Page page =
          DataTestSignals.pocsag(
              8 + random.nextInt(2_000_000),
              4,
              1200,
              DisplayKind.ALPHA,
              "CALL UNIT " + (10_000 + trial));
      List<Page> heard =
          DataTestSignals.heard(ToneTestSignals.noisy(audio(page), decibels, random));
      assertThat(heard).allMatch(one -> one.code().digits().equals(page.code().digits()));
      right += heard.contains(page) ? 1 : 0;
    }
    assertThat(right).isGreaterThanOrEqualTo(least);
  }

  @Test
  void randomDataAtAnyOfTheRatesIsNoPage() {
    var random = new Random(6);
    for (int baud : new int[] {512, 600, 1200, 2400}) {
      String bits =
          "10".repeat(300)
              + random
                  .ints(20L * baud, 0, 2)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining());
      assertThat(DataTestSignals.heard(ToneTestSignals.audio(DataTestSignals.signal(bits, baud))))
          .noneMatch(page -> page.code().tones().isEmpty());
    }
  }
}
