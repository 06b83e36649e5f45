package org.tonebench.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.CommandRun;
import org.tonebench.tests.TestSystems;

/** The German call-out and Express-Alarm, with the figures of TR BOS and BOSWatch's test data. */
class GermanFormatsTest {
  private static final String SIRENS =
      """
      pager North { five-tone ZVEI1 28419 siren fire }
      pager South { five-tone ZVEI1 28420 siren fire }
      pager Crew { five-tone ZVEI1 28430 call-out }
      """;
  private static final String EXPRESS =
      """
      pager Ann { pocsag 860001 baud 1200 alpha text-ric 871003 }
      pager Bob { pocsag 860010 baud 1200 alpha text-ric 871003 }
      stack Both { Ann, Bob gap 0 s }
      """;

  @TempDir Path folder = Path.of("");

  private Path system(String text) throws IOException {
    return Files.writeString(folder.resolve("s.paging"), text);
  }

  private static String output(Object... command) throws IOException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private String multimon(Path wav, String decoder) throws IOException {
    Path raw = folder.resolve("a.raw");
    output("sox", wav, "-t", "s16", "-r", 22_050, raw, "pad", 0, 1);
    return output("multimon-ng", "-q", "-f", "alpha", "-t", "raw", "-a", decoder, raw);
  }

  /** ZVEI 28419 from SoX, then a pause and a double tone. */
  private Path fromSox(double pause, double seconds, double common, double second)
      throws IOException {
    Path wav = folder.resolve("sox.wav");
    StringBuilder effects = new StringBuilder("synth 0.3 sine 0");
    for (int hertz : new int[] {1160, 2000, 1400, 1060, 2200}) {
      effects.append(" : synth 0.07 sine ").append(hertz).append(" vol 0.5");
    }
    effects.append(
        " : synth "
            + pause
            + " sine 0 : synth "
            + seconds
            + " sine "
            + common
            + " synth "
            + seconds
            + " sine mix "
            + second
            + " vol 0.5 pad 0 1");
    output(
        Stream.concat(
                Stream.of("sox", "-n", "-r", 22_050, "-c", 1, "-b", 16, wav),
                Stream.of(effects.toString().split(" ")))
            .toArray());
    return wav;
  }

  @Test
  void aCallOutLastsAsTheStandardSaysAndIsReadTwice() throws IOException {
    Path wav = folder.resolve("a.wav");
    JsonObject json =
        CommandRun.of(
                "encode",
                "five-tone ZVEI1 28419 call-out",
                "--key-up",
                "0.6",
                "--wav",
                wav,
                "--json")
            .exits(0)
            .json();
    assertThat(json.get("length").getAsDouble()).isBetween(7.565, 7.575);
    assertThat(multimon(wav, "ZVEI1").split("28419", -1)).hasSize(3);
    assertThat(CommandRun.of("decode", wav).out()).contains("2 pages in");
  }

  @ParameterizedTest
  @CsvSource({
    "0.6, 5, 675, 1240, true",
    "0.6, 5, 680, 1231, true",
    "5.5, 2, 675, 1240, true",
    "7.5, 2, 675, 1240, false",
    "0.6, 1.2, 675, 1240, false",
    "0.6, 5, 683, 1240, false",
    "0.6, 5, 675, 1253, false",
    "0.6, 5, 675, 825, false"
  })
  void aSirenStartsWithinItsPublishedLimits(
      double pause, double seconds, double common, double second, boolean starts)
      throws IOException {
    String out =
        CommandRun.of("decode", fromSox(pause, seconds, common, second), "--system", system(SIRENS))
            .exits(0)
            .out();
    assertThat(out.contains("alerts: North")).as(out).isEqualTo(starts);
    assertThat(out).contains("five-tone ZVEI1 28419").doesNotContain("alerts: South", "long-tone");
  }

  @Test
  void wholeCallOutsCanBeStacked() throws IOException {
    Path file = system(SIRENS + "stack All { North, Crew, South }\nencoder Desk Console { }\n");
    assertThat(CommandRun.of("check", file).exits(0).out()).contains("0 errors, 0 warnings");
    CommandRun.of("verify", file).exits(0);
  }

  @Test
  void aSirenTakesTheDoubleToneOfALaterCall() throws IOException {
    Path file =
        system(SIRENS + "pager Chief { five-tone ZVEI1 28419 }\nstack Fire { Chief, South }\n");
    assertThat(CommandRun.of("check", file).exits(1).out().lines())
        .anyMatch(line -> line.contains("stack-falsing") && line.contains("North"));
    Path wav = folder.resolve("a.wav");
    assertThat(CommandRun.of("page", file, "Fire", "--wav", wav).out())
        .containsPattern("Alerted: .*North");
    assertThat(CommandRun.of("page", file, "Chief").out()).doesNotContain("North");
    assertThat(CommandRun.of("decode", wav, "--system", file).out())
        .containsPattern("alerts: .*North");
  }

  @Test
  void aModel15CannotSendACallOut() {
    assertThat(TestSystems.check(SIRENS + "encoder Desk Model15T { format five-tone ZVEI1 }"))
        .anyMatch(found -> found.code().equals("unreachable") && found.message().contains("North"));
  }

  @Test
  void aPrinterOnTheTextRicCanBeAccepted() throws IOException {
    String printer = EXPRESS + "pager Printer { pocsag 871003 baud 1200 alpha }\n";

    assertThat(CommandRun.of("check", system(printer)).exits(1).out()).contains("[text-ric]");
    assertThat(
            CommandRun.of(
                    "check", system(printer + "accept text-ric Printer because \"it prints all\""))
                .exits(0)
                .out())
        .contains("0 errors, 0 warnings");
  }

  @Test
  void anExpressAlarmSendsItsTextOnceAfterItsRics() throws IOException {
    Path file = system(EXPRESS);
    Path wav = folder.resolve("a.wav");
    assertThat(
            CommandRun.of("page", file, "Both", "--message", "Brand", "--wav", wav).exits(0).out())
        .contains("Alerted: Ann, Bob");
    assertThat(multimon(wav, "POCSAG1200").lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("860001").doesNotContain("Brand"),
            line -> assertThat(line).contains("860010").doesNotContain("Brand"),
            line -> assertThat(line).contains("871003", "Brand"));
    assertThat(CommandRun.of("decode", wav, "--system", file).out()).contains("text for: Ann, Bob");
    assertThat(
            CommandRun.of("decode", wav, "--text-ric", 871_003, "--json")
                .out()
                .replaceAll("\\s", ""))
        .contains("\"textFor\":[\"0860001\",\"0860010\"]");
  }

  @Test
  void aPagerOnTheTextRicIsAnError() {
    assertThat(TestSystems.codes(EXPRESS)).isEmpty();
    assertThat(TestSystems.only(EXPRESS + "pager Cy { pocsag 871003 baud 1200 }").message())
        .contains("Cy wakes for every message");
  }
}
