package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tonebench.signal.radio.DataTestSignals.golay;
import static org.tonebench.signal.radio.DataTestSignals.received;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;

/** Golay against published vectors. */
class GolayTest {
  private static final int PREAMBLE = 856;
  private static final int BLOCK = 121;
  private static final String START = "AAAAAAAC30F30F0003279E19E1FFF98";
  private static final String ACTIVATION = "AAAAAAAF000330C3CC21FFF99E78678";

  /** Each block after the preamble in hexadecimal, padded with three zeros. */
  private static List<String> blocks(KeyUpPart... parts) {
    String bits = DataTestSignals.bits(parts);
    assertThat((bits.length() - PREAMBLE) % BLOCK).isZero();
    return IntStream.iterate(PREAMBLE, at -> at < bits.length(), at -> at + BLOCK)
        .mapToObj(
            at ->
                String.format(
                    Locale.ROOT,
                    "%031X",
                    new BigInteger(bits.substring(at, at + BLOCK) + "000", 2)))
        .toList();
  }

  private static Page tone(String digits, int function) {
    return golay(digits, function, DisplayKind.UNSPECIFIED, "");
  }

  @ParameterizedTest
  @CsvSource({
    "954853, 9, 11100001010000011111110, 555555533303CF0F3CD879E799E6600",
    "010362, 0, 01110111111011000000001, 55555550C03330330CDF9E19F860780",
    "010362, 3, 01110111111011000000001, AAAAAAAF3FCCCFCCF32061E6079F878",
    "999999, 8, 00011000011010011111110, AAAAAAAFFCCFF0CFCCE01E007FE7E18",
    "123456, 5, 11111101000001011110000, 55555550C3C3F30FC326607E1FFFFF8"
  })
  void addressesMatchTheVectors(String digits, int function, String preambleWord, String address) {
    String comma = (preambleWord.startsWith("1") ? "10" : "01").repeat(14);
    assertThat(DataTestSignals.bits(tone(digits, function)))
        .startsWith(comma + preambleWord.replaceAll(".", "$0$0").repeat(18));
    assertThat(blocks(tone(digits, function))).startsWith(START, address);
  }

  @ParameterizedTest
  @CsvSource({
    "NUMERIC, 555-1234, 5A31D6294A2542D2C652A92552B94E8",
    "NUMERIC, 12A-U E, 4CA53EA532599EE01CBCF9D73255620",
    "ALPHA, HELLO, 9AB58BDF2FCFDEEB91C4F04E456BCE0",
    "ALPHA, CALL 555-1234, 59528D9225C25529B961DA46E56A050 4689D3E7979F6637219444F2F9DB1E8"
  })
  void dataBlocksMatchTheVectors(DisplayKind display, String message, String blocks) {
    Page page = golay("123456", 5, display, message);
    assertThat(blocks(page).stream().skip(2)).containsExactly(blocks.split(" "));
    assertThat(RadioLink.decode(ToneTestSignals.sent(page)).pages())
        .map(page.code()::shows)
        .containsExactly(message);
  }

  @Test
  void theIllegalCodesAreThePublishedOnes() {
    assertThat(illegal("100"))
        .containsExactly(
            0, 25, 51, 103, 206, 340, 363, 412, 445, 530, 642, 726, 782, 810, 825, 877);
    assertThat(illegal("150")).containsExactly(0, 292, 425, 584, 631, 841, 851);
    assertThat(illegal("N40")).hasSize(1000);
    assertThat(illegal("N90")).hasSize(1000);
  }

  private static List<Integer> illegal(String prefix) {
    List<Integer> refused = new ArrayList<>();
    for (int unit = 0; unit < 1000; unit++) {
      try {
        tone(prefix + Decimals.padded(unit, 3), 9);
      } catch (Refusal e) {
        refused.add(unit);
      }
    }
    return refused;
  }

  @Test
  void everyFunctionDigitOfAnyCodeComesBack() {
    var random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      // No illegal code ends in 8 or 9.
      Page page =
          tone(
              (trial % 7 == 0 ? "N1" : Decimals.padded(random.nextInt(100), 2))
                  + Decimals.padded(random.nextInt(1000), 3)
                  + (8 + random.nextInt(2)),
              trial % 10);
      List<Page> heard =
          trial < 30
              ? received(page, ToneTestSignals.pause(600))
              : DataTestSignals.pages(RadioLink.predict(ToneTestSignals.sent(page)).pages());
      assertThat(heard)
          .extracting(one -> one.code().digits(), one -> one.code().function(), Page::message)
          .containsExactly(tuple(page.code().digits(), page.code().function(), ""));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBatchHasItsPreambleInvertedAndSixteenPlaces(boolean inverted) {
    Page[] pages = {
      tone("123456", 9), golay("123999", 6, DisplayKind.ALPHA, "CALL 555-1234"), tone("311001", 0)
    };
    assertThat(DataTestSignals.bits(pages))
        .startsWith(
            DataTestSignals.flipped(
                DataTestSignals.bits(pages[0]).substring(0, PREAMBLE),
                IntStream.range(0, PREAMBLE).toArray()));
    assertThat(blocks(pages)).hasSize(17).startsWith(START);
    for (List<HeardPage> heard :
        DataTestSignals.bothWays(new Transmission(List.of(pages), Optional.empty(), inverted))) {
      assertThat(DataTestSignals.pages(heard)).containsExactly(pages);
      assertThat(heard).allMatch(page -> page.inverted() == inverted);
    }
  }

  @Test
  void pagesOverflowIntoFurtherBatchesAndPreambles() {
    Page[] pages =
        IntStream.range(0, 21)
            .mapToObj(i -> tone((i < 19 ? "123" : "223") + (900 + i), 9))
            .toArray(Page[]::new);
    assertThat(received(pages)).containsExactly(pages);
  }

  @Test
  void aSecondStartCodeExtendsABatch() {
    Page[] pages = {tone("123901", 9), tone("123902", 9), tone("123903", 9)};
    assertThat(
            received(
                DataTestSignals.signal(
                    DataTestSignals.bits(pages[0], pages[1])
                        + DataTestSignals.bits(pages[2]).substring(PREAMBLE),
                    600)))
        .containsExactly(pages);
  }

  @Test
  void aVoiceMessageLiesBetweenActivationCodesAndIsNoPage() {
    Page page = tone("123456", 2);
    assertThat(blocks(page)).hasSize(3).endsWith(ACTIVATION);
    Signal framed = page.code().framed(ToneTestSignals.tone(1000, 5000));
    assertThat(framed.segments())
        .extracting(SignalSegment::length)
        .startsWith(Duration.ofSeconds(2), Duration.ofSeconds(5));
    assertThat(framed.segments().get(2))
        .isEqualTo(
            DataTestSignals.signal(DataTestSignals.bits(page).substring(PREAMBLE + 2 * BLOCK), 600)
                .segments()
                .get(0));
    assertThat(DataTestSignals.heard(ToneTestSignals.audio(page, framed))).containsExactly(page);
  }

  @Test
  void aPagerAnswersItsAddressWhateverFollows() {
    Reception heard = RadioLink.predict(ToneTestSignals.sent(tone("123456", 9)));
    assertThat(
            IntStream.range(0, 10)
                .filter(
                    function ->
                        tone("123456", function).code().answers(heard, DecoderTolerances.DEFAULT)))
        .containsExactly(1, 5, 9);
    assertFalse(tone("223456", 9).code().answers(heard, DecoderTolerances.DEFAULT));
  }

  @Test
  void aFadeOfSixteenSlotsIsCorrected() {
    Page page = golay("123456", 5, DisplayKind.ALPHA, "CALL 555-1234");
    int block = PREAMBLE + 2 * BLOCK;
    assertThat(
            received(
                DataTestSignals.signal(
                    DataTestSignals.flipped(
                        DataTestSignals.bits(page),
                        IntStream.range(block + 40, block + 56).toArray()),
                    600)))
        .containsExactly(page);
  }

  @Test
  void refusesWhatItCannotSend() {
    assertThatThrownBy(() -> blocks(golay("123456", 9, DisplayKind.NUMERIC, "1")))
        .hasMessageContaining("5 to 8");
    assertThatThrownBy(() -> blocks(golay("123456", 5, DisplayKind.NUMERIC, "1".repeat(25))))
        .hasMessageContaining("24");
    assertThatThrownBy(() -> blocks(golay("123456", 5, DisplayKind.NUMERIC, "A".repeat(13))))
        .hasMessageContaining("24");
    assertThatThrownBy(() -> blocks(golay("123456", 5, DisplayKind.ALPHA, "A".repeat(81))))
        .hasMessageContaining("80");
    assertThatThrownBy(() -> blocks(golay("123456", 5, DisplayKind.NUMERIC, "1K")))
        .hasMessageContaining("'K'");
    assertThatThrownBy(() -> blocks(golay("123456", 5, DisplayKind.ALPHA, "A_B")))
        .hasMessageContaining("'_'");
  }
}
