package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.tonebench.signal.radio.DataTestSignals.pocsag;
import static org.tonebench.signal.radio.DataTestSignals.received;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagBurst;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;

/** POCSAG against published code words, and the faults that users of other decoders meet. */
class PocsagTest {
  private static final String SYNC = "7CD215D8";
  private static final String IDLE = "7A89C197";

  /** The words after the preamble, in hexadecimal; a 1 is the downward shift. */
  private static List<String> words(KeyUpPart... parts) {
    String bits = DataTestSignals.bits(parts);
    assertThat(bits).startsWith("01".repeat(288));
    return IntStream.range(576 / 32, bits.length() / 32)
        .mapToObj(
            word ->
                HexFormat.of()
                    .withUpperCase()
                    .toHexDigits(
                        ~Integer.parseUnsignedInt(bits.substring(32 * word, 32 * word + 32), 2)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1234567, 1, NUMERIC, 555-1234, 4B5A0780 D555C2EE 7CD215D8 A6119DAB",
    "1000000, 1, NUMERIC, 0123456789*U -][, 3D0904EB 842613B7 D370CFDE AE9DBEA0 F9999D29",
    "8, 4, ALPHA, Hello, 00003B49 89A668A5 CDFB0189",
    "1234567, 4, ALPHA, 'TEST\u0004', 4B5A1A25 95A393FC 7CD215D8 CA90047C",
    "2097151, 2, UNSPECIFIED, '', 7FFFEBE0"
  })
  void matchesTheVectors(
      int ric, int function, DisplayKind display, String message, String expected) {
    List<String> all = new ArrayList<>(List.of(SYNC));
    all.addAll(Collections.nCopies(2 * (ric % 8), IDLE));
    all.addAll(List.of(expected.split(" ")));
    all.addAll(Collections.nCopies(17 - all.size() % 17, IDLE));
    assertThat(words(pocsag(ric, function, 512, display, message))).isEqualTo(all);
  }

  @ParameterizedTest
  @ValueSource(ints = {512, 1200, 2400})
  void multimonReadsPackedPages(int baud, @TempDir Path folder) throws IOException {
    float[] audio =
        ToneTestSignals.audio(
            pocsag(1_234_567, 1, baud, DisplayKind.NUMERIC, "12345"),
            pocsag(200_208, 4, baud, DisplayKind.ALPHA, "Fire at 12 Elm St"),
            pocsag(13, 2, baud, DisplayKind.UNSPECIFIED, ""),
            ToneTestSignals.pause(500));
    assertThat(OutsideTool.multimon("POCSAG" + baud, audio, folder).replaceAll(" +", " "))
        .containsSubsequence(
            "Address: 1234567 Function: 0 Numeric: 12345",
            "Address: 200208 Function: 3 Alpha: Fire at 12 Elm St",
            "Address: 13 Function: 1");
  }

  @Test
  void packedPagesShareOnePreamble() {
    Page[] pages =
        IntStream.rangeClosed(8, 15)
            .mapToObj(ric -> pocsag(ric, 1, 1200, DisplayKind.NUMERIC, "9" + ric))
            .toArray(Page[]::new);
    assertThat(words(pages)).hasSize(2 * 17);
    for (List<HeardPage> heard : DataTestSignals.bothWays(ToneTestSignals.sent(pages))) {
      assertThat(DataTestSignals.pages(heard)).containsExactly(pages);
      assertThat(heard)
          .map(page -> PocsagDetail.of(page).orElseThrow().frame())
          .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }
  }

  @Test
  void baudRatesAndFormatsMayFollowOneAnother() {
    Page[] pages = {
      pocsag(16, 1, 2400, DisplayKind.NUMERIC, "11"),
      pocsag(17, 1, 512, DisplayKind.NUMERIC, "22"),
      DataTestSignals.golay("123456", 9, DisplayKind.UNSPECIFIED, ""),
      pocsag(18, 1, 1200, DisplayKind.NUMERIC, "33")
    };
    assertThat(received(pages)).containsExactly(pages);
  }

  @Test
  void invertedPolarityIsReported() {
    Page page = pocsag(666_666, 4, 1200, DisplayKind.ALPHA, "Upside down");
    for (List<HeardPage> heard :
        DataTestSignals.bothWays(new Transmission(List.of(page), Optional.empty(), true))) {
      assertThat(heard)
          .extracting(HeardPage::page, HeardPage::inverted)
          .containsExactly(tuple(page, true));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, ALPHA, Call the office",
    "1, ALPHA, Hello",
    "1, ALPHA, OK",
    "1, ALPHA, TEST",
    "2, ALPHA, 'Unit 12, RM 4711'",
    "4, ALPHA, 5551234",
    "4, ALPHA, A",
    "4, NUMERIC, 555-1234",
    "4, NUMERIC, 911",
    "3, NUMERIC, 12345",
    "1, NUMERIC, 12300",
    "1, NUMERIC, U 555 0100 [12]",
    "1, NUMERIC, 0000000000"
  })
  void theFunctionDoesNotDecideBetweenDigitsAndText(
      int function, DisplayKind display, String message) {
    Page page = pocsag(1000, function, 2400, display, message);
    assertThat(received(page)).containsExactly(page);
  }

  @Test
  void theGermanSetTakesThePlacesOfBrackets() {
    Page german = pocsag(1000, 4, 1200, DisplayKind.GERMAN, "Lüg ÄBOROÜ");
    assertThat(words(german))
        .isEqualTo(words(pocsag(1000, 4, 1200, DisplayKind.ALPHA, "L}g [BORO]")));
    HeardPage heard = RadioLink.decode(ToneTestSignals.sent(german)).pages().get(0);
    assertThat(heard.page().message()).isEqualTo("L}g [BORO]");
    assertThat(german.code().shows(heard)).isEqualTo("Lüg ÄBOROÜ");
  }

  @Test
  void digitsArePaddedWithSpaces() {
    assertThat(words(pocsag(8, 1, 512, DisplayKind.NUMERIC, "123")))
        .isEqualTo(words(pocsag(8, 1, 512, DisplayKind.NUMERIC, "123  ")))
        .isNotEqualTo(words(pocsag(8, 1, 512, DisplayKind.NUMERIC, "12300")));
  }

  @Test
  void aMessageThatEndsABatchIsClosedByAnother() {
    Page page = pocsag(1_234_567, 1, 512, DisplayKind.NUMERIC, "12345");
    assertThat(words(page)).hasSize(2 * 17);
    assertThat(received(page)).containsExactly(page);
    assertThat(
            received(
                DataTestSignals.signal(DataTestSignals.bits(page).substring(0, 576 + 544), 512)))
        .as("from an encoder that does not close it")
        .containsExactly(page);
  }

  @Test
  void theAllZeroWordIsAnAddressButASteadyLevelIsNot() {
    Page page = pocsag(3, 1, 1200, DisplayKind.UNSPECIFIED, "");
    assertThat(received(page)).containsExactly(page);
    assertThat(
            received(
                DataTestSignals.signal(
                    DataTestSignals.bits(page).substring(0, 576 + 3 * 32) + "1".repeat(600), 1200)))
        .isEmpty();
  }

  @Test
  void refusesWhatItCannotSend() {
    assertThat(pocsag(200_208, 1, 512, DisplayKind.NUMERIC, "").code().digits())
        .isEqualTo("0200208");
    assertThatThrownBy(() -> pocsag(4_783_424, 1, 512, DisplayKind.ALPHA, ""))
        .hasMessageContaining("2097151");
    assertThatThrownBy(() -> pocsag(2_007_664, 1, 512, DisplayKind.ALPHA, ""))
        .hasMessageContaining("idle");
    assertThatThrownBy(() -> pocsag(2_045_063, 3, 512, DisplayKind.ALPHA, ""))
        .hasMessageContaining("sync");
    assertThat(IntStream.rangeClosed(0, PocsagCode.MAX_RIC).filter(PocsagCode::isReserved).count())
        .isEqualTo(16);
    assertThatThrownBy(() -> pocsag(8, 0, 512, DisplayKind.ALPHA, ""))
        .hasMessageContaining("1 to 4");
    assertThatThrownBy(() -> pocsag(8, 1, 600, DisplayKind.ALPHA, ""))
        .hasMessageContaining("512, 1200 or 2400");
    assertThatThrownBy(() -> words(pocsag(8, 1, 512, DisplayKind.NUMERIC, "12x")))
        .hasMessageContaining("'x'");
    assertThatThrownBy(() -> words(pocsag(8, 1, 512, DisplayKind.ALPHA, "Lüg")))
        .hasMessageContaining("'ü'");
    assertThatThrownBy(() -> words(pocsag(8, 1, 512, DisplayKind.ALPHA, "a🚒")))
        .hasMessageContaining("'🚒'");
    assertThatThrownBy(() -> words(pocsag(8, 1, 512, DisplayKind.GERMAN, "[a]")))
        .hasMessageContaining("'['");
    assertThatThrownBy(() -> words(pocsag(8, 1, 512, DisplayKind.ALPHA, "a".repeat(1001))))
        .hasMessageContaining("1000");
  }

  @Test
  void aPagerAnswersItsRicAtItsBaudRateOnItsFunctions() {
    Reception heard =
        RadioLink.predict(ToneTestSignals.sent(pocsag(1000, 2, 1200, DisplayKind.UNSPECIFIED, "")));
    Stream<PagerCode> pagers =
        Stream.of(
            new PocsagCode(1000, OptionalInt.empty(), 1200, DisplayKind.ALPHA),
            pocsag(1000, 2, 1200, DisplayKind.NUMERIC, "").code(),
            pocsag(1000, 1, 1200, DisplayKind.ALPHA, "").code(),
            pocsag(1000, 2, 512, DisplayKind.ALPHA, "").code(),
            pocsag(1001, 2, 1200, DisplayKind.ALPHA, "").code());
    assertThat(pagers.map(code -> code.answers(heard, DecoderTolerances.DEFAULT)))
        .containsExactly(true, true, false, false, false);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 31, 64, 300, 576, 1500})
  void tellsThePreambleTheBatchAndTheFrame(int preambleBits) {
    Signal burst =
        PocsagBurst.of(
                List.of(
                    pocsag(1006, 1, 512, DisplayKind.UNSPECIFIED, ""),
                    pocsag(1002, 1, 512, DisplayKind.UNSPECIFIED, "")))
            .withPreamble(preambleBits)
            .signal();
    for (List<HeardPage> heard :
        DataTestSignals.bothWays(ToneTestSignals.sent(ToneTestSignals.pause(700), burst))) {
      assertThat(heard)
          .map(page -> PocsagDetail.of(page).orElseThrow())
          .extracting(PocsagDetail::preambleBits, PocsagDetail::batch, PocsagDetail::frame)
          .containsExactly(tuple(preambleBits, 0, 6), tuple(preambleBits, 1, 2));
    }
  }

  @Test
  void anAddressInTheWrongFrameCallsAnotherPager() {
    assertThat(
            received(
                PocsagBurst.of(List.of(pocsag(1006, 1, 512, DisplayKind.UNSPECIFIED, "")))
                    .inFrame(3)
                    .signal()))
        .containsExactly(pocsag(1003, 1, 512, DisplayKind.UNSPECIFIED, ""));
  }

  @Test
  void twoWrongBitsAWordAreCorrectedAndThreeAreNeverGuessed() {
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Page page =
          pocsag(8 + 8 * random.nextInt(200_000), 4, 2400, DisplayKind.ALPHA, "Meet at gate 4");
      int[] twice =
          IntStream.range(0, 16)
              .flatMap(
                  word -> random.ints(0, 32).distinct().limit(2).map(bit -> 608 + 32 * word + bit))
              .toArray();
      assertThat(ideal(page, twice)).containsExactly(page);
      assertThat(ideal(page, random.ints(608, 640).distinct().limit(3).toArray()))
          .as("in the address")
          .isEmpty();
      assertThat(ideal(page, random.ints(673, 704).distinct().limit(3).toArray()))
          .as("in the message")
          .allMatch(heard -> heard.message().matches("Me(\uFFFD{4}t gate 4)?"));
    }
  }

  private static List<Page> ideal(Page page, int... errors) {
    return DataTestSignals.pages(
        RadioLink.predict(
                ToneTestSignals.sent(
                    DataTestSignals.signal(
                        DataTestSignals.flipped(DataTestSignals.bits(page), errors), 2400)))
            .pages());
  }

  @Test
  void anyMessageComesBackToItsOwnDisplay() {
    var random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      boolean numeric = random.nextBoolean();
      String message =
          random
              .ints(random.nextInt(90), numeric ? '0' : '!', numeric ? '9' + 1 : '~' + 1)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      Page page =
          pocsag(
              random.nextInt(2_000_000),
              1 + random.nextInt(4),
              PocsagCode.BAUDS.get(1 + random.nextInt(2)),
              numeric ? DisplayKind.NUMERIC : DisplayKind.ALPHA,
              message);
      List<HeardPage> heard = DataTestSignals.bothWays(ToneTestSignals.sent(page)).get(1);
      assertThat(heard)
          .extracting(one -> one.page().code().digits(), page.code()::shows)
          .containsExactly(tuple(page.code().digits(), message));
    }
  }
}
