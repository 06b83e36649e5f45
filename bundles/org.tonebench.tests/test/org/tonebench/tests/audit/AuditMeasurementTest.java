package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.tests.CommandRun;

/** What an audit measures, against what SoX was told to make. */
class AuditMeasurementTest {
  private static final String SYSTEM =
      """
      pager Chief { two-tone 330.5 Hz 2468.2 Hz }
      pager Wache { five-tone ZVEI 28419 }
      pager Siren { dtmf "159" }
      pager Porter { pocsag 1234567 }
      pager Nurse { golay 234567 function 5 }
      """;
  private static final String BAND = "sinc -t 20 300-3000";

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource({"8000, 0.41, -26", "22050, -0.27, -12", "44100, 0.07, -36", "48000, -0.62, -10"})
  void offsetsLevelsAndNoiseOfEveryToneFormat(int rate, double percent, double noiseGain)
      throws IOException {
    var sox = new SoxAudio(folder, rate);
    double scale = 1 + percent / 100;
    List<String> parts =
        new ArrayList<>(
            List.of(pause(0.5), tone(330.5 * scale, 1, -12), tone(2468.2, 3, -16), pause(2)));
    DoubleStream.of(1160, 2000, 1400, 1060, 2200)
        .forEach(hertz -> parts.add(tone(hertz * scale, 0.07)));
    parts.add(pause(2));
    for (double[] key : new double[][] {{697, 1209}, {770, 1336}, {852, 1477}}) {
      parts.add(
          "synth 0.1 sine "
              + key[0] * scale
              + " synth 0.1 sine mix "
              + key[1] * scale
              + " gain -6");
      parts.add(pause(0.1));
    }
    Path clean = sox.of(parts.toArray(String[]::new));
    Path noise = sox.of("synth 10.5 whitenoise gain " + (noiseGain - 10));
    double floor = sox.level(noise, BAND);

    AuditRun audit = AuditRun.of(sox.mixed(clean, noise), SYSTEM);

    assertThat(audit.verdicts()).containsExactly("Chief pass", "Wache pass", "Siren pass");
    assertThat(AuditRun.numbers(audit.page(0), "offsets").get(0)).isCloseTo(percent, within(0.03));
    assertThat(AuditRun.numbers(audit.page(0), "offsets").get(1)).isCloseTo(0, within(0.03));
    assertThat(AuditRun.numbers(audit.page(0), "lengths").get(0)).isCloseTo(1, within(0.01));
    assertThat(audit.number(0, "level")).isCloseTo(-12, within(0.2));
    assertThat(audit.number(0, "twist")).isCloseTo(4, within(0.2));
    List<String> spans = List.of("trim 0.5 4", "trim 6.5 0.35", "trim 8.85 0.1");
    for (int page = 0; page < spans.size(); page++) {
      assertThat(audit.number(page, "snr"))
          .isCloseTo(sox.level(clean, spans.get(page)) - floor, within(1.5));
    }
    assertThat(AuditRun.numbers(audit.page(1), "offsets"))
        .hasSize(5)
        .allMatch(offset -> Math.abs(offset - percent) <= 0.03);
    assertThat(AuditRun.numbers(audit.page(2), "offsets"))
        .hasSize(6)
        .allMatch(offset -> Math.abs(offset - percent) <= 0.03);
  }

  @ParameterizedTest
  @CsvSource({
    "pocsag 1234567, Porter, -20",
    "pocsag 1234567, Porter, -32",
    "golay 234567 function 5, Nurse, -20"
  })
  void noiseAndBitRateOfData(String address, String name, double noiseGain) throws IOException {
    var sox = new SoxAudio(folder, 48000);
    Path sent = folder.resolve("sent.wav");
    CommandRun.of("encode", address, "-m", "123", "--rate", 48000, "--wav", sent).exits(0);
    Path clean = sox.through(sent, "gain -6 speed 1.002 rate 48000");
    Path noise = sox.of("synth 4 whitenoise gain " + noiseGain);

    AuditRun audit = AuditRun.of(sox.mixed(clean, noise), SYSTEM);

    double level = sox.level(clean, "trim 0.1 1");
    assertThat(audit.verdicts()).containsExactly(name + " pass");
    assertThat(audit.number(0, "level")).isCloseTo(level, within(0.5));
    assertThat(audit.number(0, "snr")).isCloseTo(level - sox.level(noise, BAND), within(1.5));
    assertThat(audit.number(0, "baudOffset")).isCloseTo(0.2, within(0.03));
  }

  @Test
  void clippingIsToldFromClippingBeforeTheRecorder() throws IOException {
    var sox = new SoxAudio(folder, 48000);
    Path clipped = sox.through(sox.of(tone(330.5, 1, -1), tone(2468.2, 3, -1)), "gain 7");

    AuditRun loud = AuditRun.of(clipped, SYSTEM);
    AuditRun quiet = AuditRun.of(sox.through(clipped, "gain -12"), SYSTEM);

    // A sine of twice full scale is beyond it for two thirds of the time.
    assertThat(loud.number(0, "clipping")).isCloseTo(66.7, within(1.5));
    assertThat(quiet.number(0, "clipping")).isZero();
    assertThat(AuditRun.texts(quiet.page(0), "notes").toString())
        .contains("distorted before the recorder");
  }

  @Test
  void testTonesAreReadAndAreNoPages() throws IOException {
    var sox = new SoxAudio(folder, 22050);
    String cycle = String.join(" : ", tone(1003, 2, -12), tone(501.5, 2, -6), tone(2006, 2, -18));

    AuditRun audit = AuditRun.of(sox.of(pause(0.5), cycle, cycle, pause(1)), SYSTEM);

    assertThat(audit.verdicts()).isEmpty();
    assertThat(audit.json().getAsJsonArray("testTones")).hasSize(1);
    JsonObject tones = audit.json().getAsJsonArray("testTones").get(0).getAsJsonObject();
    assertThat(AuditRun.numbers(tones, "levels")).containsExactly(-12.0, -6.0, -18.0);
    assertThat(audit.json().get("clock").getAsDouble()).isCloseTo(0.3, within(0.03));
    assertThat(audit.json().get("paths").toString()).containsPattern("tilt -(5\\.9|6|6\\.1) dB");
  }
}
