package org.tonebench.tests.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.cli.CommandRunner;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.tests.CommandRun;

/** Pages made by {@code encode}, and what {@code decode} says of them. */
class EncodeAndDecodeTest {
  @TempDir Path folder = Path.of("");

  private Path wav() {
    return folder.resolve("page.wav");
  }

  private CommandRun encode(Object... args) {
    return CommandRun.of(
        Stream.concat(Stream.of("encode", "--wav", wav()), Stream.of(args)).toArray());
  }

  private Path encoded(Object... args) {
    encode(args).exits(0);
    return wav();
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 11_025, 22_050, 44_100, 48_000, 96_000})
  void everyFormatComesBackFromOneRecordingAtAnyRate(int rate) {
    Path file =
        encoded(
            "two-tone MotB 542",
            "long-tone 832.5 Hz",
            "reach 134",
            "five-tone ZVEI 81115",
            "dtmf \"1100\" tone-length 40 ms pause 40 ms",
            "pulse 2805 Hz 47",
            "pocsag 0200208 baud 2400",
            "golay 123456 function 5",
            "--message=555-1234",
            "--gap=2",
            "--rate=" + rate);

    assertThat(DecodedOutput.of(file).pages("format", "address", "message"))
        .containsExactly(
            "two-tone",
            "long-tone",
            "reach 134",
            "five-tone 81115",
            "dtmf 1100",
            "pulse 47",
            "pocsag 0200208 555-1234",
            "golay 123456 555-1234");
    assertThat(DecodedOutput.of(file, "--formats", "POCSAG,dtmf").pages("format"))
        .containsExactly("dtmf", "pocsag");
  }

  @Test
  void ricsEightToFifteenShareOneTransmission() {
    Path file = encoded(IntStream.range(8, 16).mapToObj(ric -> "pocsag " + ric).toArray());
    DecodedOutput heard = DecodedOutput.of(file);

    assertThat(heard.pages("address"))
        .isEqualTo(IntStream.range(8, 16).mapToObj("%07d"::formatted).toList());
    assertThat(Double.parseDouble(heard.value("length"))).isLessThan((576 + 2 * 544) / 512.0);
  }

  @Test
  void theGermanSetIsShownWhenAskedForOrWhenThePagerHasIt() throws IOException {
    Path file = encoded("pocsag 1000 function 1 alpha", "-m", "L}g [BORO]", "--inverted");
    Path system =
        Files.writeString(
            folder.resolve("wache.paging"),
            "system \"W\" pager Wache { pocsag 1000 alpha german }");

    assertThat(DecodedOutput.of(file).pages("function", "message", "inverted"))
        .containsExactly("1 L}g [BORO] true");
    assertThat(DecodedOutput.of(file, "--display", "german").pages("message"))
        .containsExactly("Lüg ÄBOROÜ");
    assertThat(DecodedOutput.of(file, "--system", system).pages("message", "alerted"))
        .containsExactly("Lüg ÄBOROÜ Wache");
  }

  @ParameterizedTest
  @CsvSource({"546, 547, P546, P547 P564", "547, 546, P547, P546"})
  void theSeamOfTwoPagesCanAlertAThirdPager(String first, String second, String one, String other)
      throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("seam.paging"),
            """
            system "Seam"
            pager P546 { two-tone General 546 }
            pager P547 { two-tone General 547 }
            pager P564 { two-tone General 564 }
            """);
    Path file = encoded("two-tone General " + first, "two-tone General " + second, "--gap=0");

    assertThat(DecodedOutput.of(file, "--system", system).pages("alerted"))
        .containsExactly(one, other);
  }

  @ParameterizedTest
  @CsvSource({"100.0, Vet, ''", "none, '', Vet", "123.0, '', ''"})
  void tellsAGuardThatWasNotHeardFromAWrongOne(String guard, String alerted, String ifGuarded)
      throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("guarded.paging"),
            """
            system "Guarded"
            channel Air { frequency 154.430 MHz  guard 100.0 Hz }
            pager Vet { five-tone EIA 12393 }
            """);
    DecodedOutput heard =
        DecodedOutput.of(encoded("five-tone EIA 12393", "--guard", guard), "--system", system);

    assertThat(heard.pages("alerted")).containsExactly(alerted);
    assertThat(heard.pages("alertedIfGuarded")).containsExactly(ifGuarded);
  }

  @ParameterizedTest
  @ValueSource(strings = {"beep", "siren", "warble"})
  void whatGoesWithAPageIsNoFurtherPage(String alert) throws IOException {
    Path voice = Files.move(encoded("dtmf \"42\"", "--rate=8000"), folder.resolve("voice.wav"));
    DecodedOutput heard =
        DecodedOutput.of(
            encoded(
                "five-tone CCIR 12345",
                "--key-up=700ms",
                "--guard=dcs 047 inverted",
                "--alert=" + alert,
                "--voice=" + voice,
                "--id=KAB1234"));

    assertThat(heard.pages("format", "address")).containsExactly("five-tone 12345", "dtmf 42");
    assertThat(Double.parseDouble(heard.pages("start").get(0))).isBetween(0.69, 0.71);
    assertThat(heard.value("dcs")).isEqualTo("023 047 inverted");
    assertThat(heard.value("stationIds")).endsWith(" KAB1234");
  }

  @ParameterizedTest
  @CsvSource({
    "pocsag 4783424, '', 2097151",
    "pocsag 2007664, '', idle word",
    "pocsag 2045063, '', sync word",
    "pocsag 1000 numeric, 12x4, '''x'''",
    "pocsag 1000 alpha, Grüße, '''ü'''",
    "golay 123456 function 5 numeric, 1234567890123456789012345, 24",
    "golay 100025 function 9, '', illegal",
    "two-tone MotB 542, Hello, message",
    "hsc 00059, '', HSC",
    "nec 123456, '', not public",
    "metro 123456, '', not public"
  })
  void refusesWithTheCauseAndWritesNothing(String address, String message, String cause) {
    assertThat(encode(address, "--message", message).exits(2).err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theSpectrogramShowsEachToneAtItsPlace() throws IOException {
    Path png = folder.resolve("page.png");
    CommandRun.of("decode", encoded("two-tone 1000 Hz 3000 Hz"), "--spectrogram", png).exits(0);
    BufferedImage picture = ImageIO.read(png.toFile());

    int first = yellowestRow(picture, picture.getWidth() / 6);
    int second = yellowestRow(picture, picture.getWidth() * 2 / 3);
    assertThat(first - second).as("half of the band").isGreaterThan(picture.getHeight() / 3);
  }

  private static int yellowestRow(BufferedImage picture, int x) {
    return IntStream.range(0, picture.getHeight())
        .boxed()
        .max(
            Comparator.comparingInt(
                y -> (picture.getRGB(x, y) >> 8 & 0xFF) - (picture.getRGB(x, y) & 0xFF)))
        .orElseThrow();
  }

  @Test
  void aRecordingIsNeverOverwrittenByItsPicture() throws IOException {
    byte[] before = Files.readAllBytes(encoded("dtmf \"1\""));

    assertThat(CommandRun.of("decode", wav(), "--spectrogram", wav()).exits(2).err())
        .contains("overwritten");
    assertThat(wav()).hasBinaryContent(before);
  }

  @Test
  void aFileThatIsCutShortGivesItsPagesAndAWarning() throws IOException {
    byte[] whole = Files.readAllBytes(encoded("five-tone EIA 12345", "long-tone 832.5 Hz"));
    Files.write(wav(), Arrays.copyOf(whole, 22_050));
    DecodedOutput heard = DecodedOutput.of(wav());

    assertThat(heard.pages("address")).containsExactly("12345");
    assertThat(heard.value("warning")).contains("page.wav", "what is there was used");
    Files.write(wav(), Arrays.copyOf(whole, 20));
    assertThat(CommandRun.of("decode", wav()).exits(2).err()).contains("page.wav", "header");
  }

  @ParameterizedTest
  @CsvSource({"--rate=100, 8000 to 96000", "--formats=flex, there is no format 'flex'"})
  void refusesAnOptionThatMakesNoSense(String option, String cause) {
    assertThat(CommandRun.of("decode", encoded("dtmf \"1\""), option).exits(2).err())
        .contains(cause);
  }

  @Test
  void aLongFileShowsProgress() throws IOException {
    Path raw = Files.write(folder.resolve("quiet.raw"), new byte[11 * 60 * 8000 * Short.BYTES]);
    CommandRun run = CommandRun.of("decode", raw, "--rate=8000", "--formats=dtmf").exits(0);

    assertThat(run.err()).containsSubsequence("10 %", "50 %", "90 %");
    assertThat(run.out()).isEqualTo("no pages in 11:00.00\n");
  }

  /** The page must have been flushed before the two seconds of silence after it are over. */
  @ParameterizedTest
  @ValueSource(strings = {"two-tone 600 Hz 900 Hz", "five-tone EIA 12345", "pocsag 1234567"})
  void aLiveStreamPrintsEachPageAsItEnds(String address) throws IOException {
    byte[] wav = Files.readAllBytes(encoded(address));
    int header = 44;
    byte[] raw = Arrays.copyOfRange(wav, header, wav.length);
    var shown = new ByteArrayOutputStream();
    var atTheEnd = new StringBuilder();
    var pipe =
        new ByteArrayInputStream(Arrays.copyOf(raw, wav.length + 2 * 22_050 * Short.BYTES)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            if (available() == 0 && atTheEnd.isEmpty()) {
              atTheEnd.append("shown: ").append(shown);
            }
            return super.read(into, offset, Math.min(length, 1001));
          }
        };
    var out = new PrintStream(new BufferedOutputStream(shown));

    assertThat(new CommandRunner(new CommandStreams(pipe, out, out, false)).run("decode", "-"))
        .isZero();
    assertThat(atTheEnd).contains("0:00.00  " + address.split(" ")[0]);
  }
}
