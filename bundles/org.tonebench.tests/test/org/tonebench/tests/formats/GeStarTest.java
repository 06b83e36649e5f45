package org.tonebench.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.gestar.StarBurst;
import org.tonebench.signal.radio.ReceptionCollector;
import org.tonebench.tests.CommandRun;

/** GE-STAR, against words that trunk-recorder's decoder reads. */
class GeStarTest {
  @TempDir Path folder = Path.of("");

  /** The burst as its description has it, with a carrier of any phase, in noise. */
  private static float[] audio(int word, double phase, double noise, int flippedBit) {
    String first = "0" + Integer.toBinaryString(word);
    String second = "0" + Integer.toBinaryString(word ^ 0x07FF_0000);
    String bits = "10".repeat(24) + first + second + first.substring(0, 16);
    var random = new Random(word);
    var samples = new float[22_050];
    for (int i = 0; i < samples.length; i++) {
      int bit = (int) Math.floor((i / 22_050.0 - 0.3) * 400.2);
      double level =
          bit < 0 || bit >= bits.length()
              ? 0
              : bits.charAt(bit) == '1' != (bit == flippedBit) ? 0.3 : -0.3;
      samples[i] =
          (float)
              (level * Math.sin(2 * Math.PI * 1600.8 * i / 22_050 + phase)
                  + noise * random.nextGaussian());
    }
    return samples;
  }

  @ParameterizedTest
  @CsvSource({
    "1234, 0, 0, 74D2002B",
    "9999, 0, 0, 770F803B",
    "16383, 0, 0, 77FFE034",
    "1, 7, 5, 70011D7D"
  })
  void makesAndReadsTheKnownWords(int id, int status, int message, String hex) {
    int word = Integer.parseInt(hex, 16);
    var burst = new StarBurst(id, status, message);
    assertThat(burst.word()).isEqualTo(word);
    for (double phase : new double[] {0, 1, Math.PI}) {
      ReceptionCollector heard = ReceptionCollector.of(audio(word, phase, 0.15, -1), 22_050);
      assertThat(heard.stationIds()).extracting(HeardId::text).containsExactly(burst.text());
      assertThat(heard.pages()).isEmpty();
    }
    assertThat(ReceptionCollector.of(audio(word, 0, 0, 60), 22_050).stationIds()).isEmpty();
  }

  @Test
  void thePcsSendsItsIdAndDecodeNamesIt() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("s.paging"),
            "pager Foreman EricssonPcs { ani-id 1201  slot 1 460.1 MHz ani }");
    Path wav = folder.resolve("a.wav");
    CommandRun.of("emulate", "EricssonPcs", system, "Foreman", "ptt 3 s", "--wav", wav).exits(0);
    assertThat(CommandRun.of("decode", wav).out()).contains("GE-STAR ID 1201", "no pages");
    CommandRun.of("encode", "--ani", 9999, "dtmf 123", "--wav", wav).exits(0);
    JsonObject json = CommandRun.of("decode", wav, "--json").json();
    assertThat(json.getAsJsonArray("radioIds").toString()).contains("9999");
    assertThat(json.getAsJsonArray("stationIds")).isEmpty();
    assertThat(CommandRun.of("encode", "--ani", 16_384, "--wav", wav).exits(2).err())
        .contains("0 to 16383");
  }
}
