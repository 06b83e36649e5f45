package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.cli.CommandRunner;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.tests.CommandRun;

/** Verdicts and their reasons. Pagers allow 1 %, 60 % of a tone and 0.3 s of gap. */
class AuditVerdictTest {
  private static final String CHIEF = "pager Chief { two-tone 669.9 Hz 832.5 Hz }\n";

  @TempDir Path folder = Path.of("");

  private SoxAudio sox() {
    return new SoxAudio(folder, 8000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          674.7 | 1     | 0    | 838.5 | 3    | -12 | pass     | ''
          669.9 | 0.72  | 0    | 832.5 | 3    | -12 | pass     | ''
          676.3 | 0.605 | 0    | 840.4 | 2.97 | -12 | marginal | 0.95 % high, so a clock is off
          669.9 | 0.68  | 0    | 832.5 | 3    | -12 | marginal | lasts 0.68 s, and Chief needs 0.60 s
          669.9 | 1     | 0.25 | 832.5 | 3    | -12 | marginal | lasts 0.25 s, and Chief allows 0.30 s
          669.9 | 1     | 0    | 832.5 | 3    | -20 | marginal | 8.0 dB weaker
          669.9 | 0.58  | 0    | 832.5 | 3    | -12 | fail     | first tone lasts 0.58 s, and the pager needs 0.60 s
          669.9 | 0.1   | 0    | 832.5 | 3    | -12 | fail     | Chief sleeps: the first tone
          669.9 | 1     | 0.5  | 832.5 | 3    | -12 | fail     | the gap after the first tone lasts 0.50 s
          659.9 | 1     | 0    | 820.0 | 3    | -12 | fail     | all its tones are 1.50 % low
          669.9 | 1     | 0    | 849.2 | 3    | -12 | fail     | one tone is wrong: 832.5 Hz came as 849.2 Hz
          669.9 | 1     | 0    | 832.5 | 3    | -38 | fail     | 26.0 dB weaker
          669.9 | 1     | 0    | 832.5 | 3    | -99 | fail     | the second tone, 832.5 Hz, was not heard
          """)
  void aTwoTonePage(
      double first,
      double firstTime,
      double gap,
      double second,
      double secondTime,
      double level,
      String verdict,
      String reason)
      throws IOException {
    String pair = tone(first, firstTime) + (gap > 0 ? " : " + pause(gap) : "");
    Path audio = sox().of(pair, tone(second, secondTime, level));

    AuditRun audit = AuditRun.of(audio, CHIEF);

    assertThat(audit.verdicts()).containsExactly("Chief " + verdict);
    assertThat(audit.reasons(0)).contains(reason);
    assertThat(audit.reasons(0).isEmpty()).isEqualTo(verdict.equals("pass"));
    assertThat(audit.exit()).isEqualTo(verdict.equals("fail") ? 1 : 0);
  }

  @Test
  void decodeSaysWhyANearMissSlept() throws IOException {
    Path audio = sox().of(tone(669.9, 0.58), tone(832.5, 3));

    assertThat(
            CommandRun.of("decode", audio, "--system", AuditRun.system(audio, CHIEF))
                .exits(0)
                .out())
        .contains("alerts: nobody", "near miss: Chief sleeps: the first tone lasts 0.58 s");
  }

  @Test
  void aPageThatWakesAStrangerFails() throws IOException {
    String system = CHIEF + "pager Medic { two-tone 669.9 Hz 844 Hz }\n";

    AuditRun audit = AuditRun.of(sox().of(tone(669.9, 1), tone(837, 3)), system);

    assertThat(audit.verdicts()).containsExactly("Chief fail");
    assertThat(AuditRun.texts(audit.page(0), "woke")).containsExactly("Medic");
    assertThat(AuditRun.texts(audit.json(), "missing")).containsExactly("Medic");
  }

  @Test
  void aStackIsHeardOnlyTogetherAndItsSeamCanWakeAStranger() throws IOException {
    String system =
        CHIEF
            + "pager Medic { two-tone 1092.4 Hz 553.9 Hz }\npager Seam { two-tone 832.5 Hz 1092.4 Hz }\nstack Both { Chief, Medic }";
    String chief = tone(669.9, 1) + " : " + tone(832.5, 3);
    String medic = tone(1092.4, 1) + " : " + tone(553.9, 3);

    AuditRun close = AuditRun.of(sox().of(chief, medic), system);
    AuditRun apart = AuditRun.of(sox().of(chief, pause(5), medic), system);

    assertThat(close.verdicts()).containsExactly("Chief pass", "Medic fail");
    assertThat(close.reasons(1)).contains("832.5 Hz before it, it wakes Seam");
    assertThat(AuditRun.texts(close.json(), "missing")).containsExactly("Seam");
    assertThat(apart.verdicts()).containsExactly("Chief pass", "Medic pass");
    assertThat(AuditRun.texts(apart.json(), "missing")).containsExactly("Seam", "Both");
  }

  @Test
  void aCodeThatIsNobodysIsNamedOnce() throws IOException {
    String page = tone(669.9, 1) + " : " + tone(879, 3) + " : " + pause(3);

    AuditRun audit = AuditRun.of(sox().of(page, page), CHIEF);

    assertThat(audit.verdicts()).containsExactly("null unknown", "null unknown");
    assertThat(audit.json().get("unknown").toString()).contains("669.9 Hz 879.0 Hz", "\"count\":2");
    assertThat(audit.exit()).isZero();
  }

  @Test
  void aDropoutCanPutAPagerToSleep() throws IOException {
    AuditRun audit =
        AuditRun.of(
            sox().of(tone(669.9, 0.5), pause(0.06), tone(669.9, 0.44), tone(832.5, 3)), CHIEF);

    assertThat(audit.verdicts()).containsExactly("Chief fail");
    assertThat(audit.reasons(0)).contains("drops out");
  }

  @ParameterizedTest
  @CsvSource({"1.009, marginal", "1.015, fail", "1.035, fail"})
  void aFiveTonePageWithAFastClock(double scale, String verdict) throws IOException {
    String digits =
        DoubleStream.of(1160, 2000, 1400, 1060, 2200)
            .mapToObj(hertz -> tone(hertz * scale, 0.07))
            .collect(Collectors.joining(" : "));

    AuditRun audit =
        AuditRun.of(sox().of(pause(0.5), digits, pause(1)), "pager Wache { five-tone ZVEI 28419 }");

    assertThat(audit.verdicts()).containsExactly("Wache " + verdict);
    assertThat(audit.reasons(0)).contains("a clock is off");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pocsag 1234567 function 2  | pocsag 1234567 function 3 | fail | listens for pocsag 1234567 function 2
          pocsag 1234567 baud 1200   | pocsag 1234567            | fail | baud 512
          dtmf "728155"              | dtmf "72855"              | fail | listens for dtmf "728155"
          pulse 2805 Hz 345          | pulse 2805 Hz 345         | pass | ''
          pulse 2805 Hz 345          | pulse 2850 Hz 345         | fail | A sleeps
          reach 123                  | reach 123                 | pass | ''
          long-tone 832.5 Hz         | long-tone 839.5 Hz        | marginal | 84 % of the allowance
          five-tone CCIR 37114 preamble 3 | five-tone CCIR 37114 preamble 3 | pass | ''
          five-tone CCIR 37114 preamble 3 | five-tone CCIR 37114 | fail | was not heard
          """)
  void otherFormats(String own, String sent, String verdict, String reason) throws IOException {
    Path audio = folder.resolve("sent.wav");
    CommandRun.of("encode", sent, "--wav", audio).exits(0);

    AuditRun audit = AuditRun.of(audio, "pager A { " + own + " }");

    assertThat(audit.verdicts()).containsExactly("A " + verdict);
    assertThat(audit.reasons(0)).contains(reason);
  }

  @Test
  void aPageThatIsFarTooFastNamesWhoseItMayBe() throws IOException {
    SoxAudio sox = sox();
    AuditRun fast =
        AuditRun.of(sox.through(sox.of(tone(669.9, 1), tone(832.5, 3)), "speed 1.06"), CHIEF);

    assertThat(fast.verdicts()).containsExactly("null unknown");
    assertThat(fast.reasons(0)).contains("a page to Chief with all its tones 6.00 % high");
  }

  @Test
  void aSirenNeedsItsOwnDoubleTone() throws IOException {
    String system =
        "pager Siren { five-tone ZVEI 34567 siren fire }\npager Crew { five-tone ZVEI 28419 call-out }";
    Path audio = folder.resolve("sent.wav");

    CommandRun.of(
            "encode",
            "five-tone ZVEI 28419 call-out",
            "five-tone ZVEI 34567 siren fire",
            "--wav",
            audio)
        .exits(0);
    assertThat(AuditRun.of(audio, system).verdicts())
        .containsExactly("Crew pass", "Crew pass", "Siren pass");

    CommandRun.of("encode", "five-tone ZVEI 34567", "--wav", audio).exits(0);
    AuditRun bare = AuditRun.of(audio, system);
    assertThat(bare.verdicts()).containsExactly("Siren fail");
    assertThat(bare.reasons(0)).contains("its double tone did not follow");

    CommandRun.of(
            "encode", "five-tone ZVEI 34567", "five-tone ZVEI 12345 siren fire", "--wav", audio)
        .exits(0);
    assertThat(AuditRun.of(audio, system).json().get("pages").toString())
        .contains("it wakes Siren");
  }

  @Test
  void theTextOfAnExpressAlarmIsNoStrangersCode() throws IOException {
    String address = "pocsag 860001 baud 1200 alpha text-ric 871003";
    Path audio = folder.resolve("sent.wav");
    CommandRun.of("encode", address, "-m", "Barn fire", "--wav", audio).exits(0);

    assertThat(AuditRun.of(audio, "pager Ann { " + address + " }").verdicts())
        .containsExactly("Ann pass", "null pass");
  }

  @Test
  void aWrongGuardFailsAndAFilteredOneIsNoted() throws IOException {
    String system = "channel Fire { frequency 154.43 MHz guard 100.0 Hz }\n" + CHIEF;
    SoxAudio sox = sox();
    Path page = sox.of(tone(669.9, 1), tone(832.5, 3));

    AuditRun wrong = AuditRun.of(sox.mixed(page, sox.of(tone(131.8, 4, -26))), system);
    AuditRun filtered = AuditRun.of(page, system);

    assertThat(wrong.verdicts()).containsExactly("Chief fail");
    assertThat(wrong.reasons(0)).contains("needs guard 100.0 Hz, and the page has 131.8 Hz");
    assertThat(filtered.verdicts()).containsExactly("Chief pass");
    assertThat(filtered.page(0).get("notes").toString()).contains("assumed and not proved");
  }

  @Test
  void behindAVocoderTheStandardTonesPass() throws IOException {
    String system =
        "channel Fire { frequency 154.43 MHz vocoder p25 }\npager Engine { two-tone 553.9 Hz 1092.4 Hz }";

    assertThat(AuditRun.of(sox().of(tone(562.5, 1), tone(1093.75, 3)), system).verdicts())
        .containsExactly("Engine pass");
  }

  @Test
  void aLiveStreamIsPrintedBeforeItEnds() throws IOException {
    Path audio = sox().of(tone(669.9, 1), tone(832.5, 3), pause(4));
    var out = new ByteArrayOutputStream();
    List<String> printedAtEnd = new ArrayList<>();
    InputStream end =
        new InputStream() {
          @Override
          public int read() {
            printedAtEnd.add(out.toString(StandardCharsets.UTF_8));
            return -1;
          }
        };
    var in =
        new SequenceInputStream(
            new ByteArrayInputStream(
                Arrays.copyOfRange(Files.readAllBytes(audio), 44, (int) Files.size(audio))),
            end);
    var printer = new PrintStream(out, true, StandardCharsets.UTF_8);

    new CommandRunner(new CommandStreams(in, printer, printer, false))
        .run(
            new String[] {
              "audit", "-", "--rate", "8000", "--system", AuditRun.system(audio, CHIEF).toString()
            });

    assertThat(printedAtEnd.get(0)).contains("pass  Chief");
  }
}
