package org.tonebench.tests.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tonebench.tests.audit.SoxAudio.pause;
import static org.tonebench.tests.audit.SoxAudio.tone;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.tests.TestSystems;

/** The path that an audit proposes, against the one that SoX applied. */
class MeasuredPathTest {
  private static final double[] TONES = {
    288.5, 330.5, 389, 470.5, 600.9, 788.5, 1092.4, 1433.4, 1820, 2155.6, 2468.2, 2932
  };

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highpass 350 highpass 350           | high-pass
          lowpass -1 100 gain 8               | tilt
          highpass 320 lowpass 2600           | low-pass
          bandreject 2175 150h                | notch 2175 Hz
          highpass 300 lowpass -1 212 gain 6  | tilt
          """)
  void theProposalParsesAndReproducesTheFilters(String effects, String named) throws IOException {
    var sox = new SoxAudio(folder, 48000);

    String proposal = proposal(sox.through(pages(sox, 1, TONES), effects), TONES);

    assertThat(proposal).contains(named).doesNotContain("opens-after");
    RadioPath path = parsed(proposal);
    Path pivot = sox.of(tone(1000, 0.5));
    double atPivot =
        sox.level(pivot, effects + " trim 0.2") + path.lossAt(new Frequency(1000)).value();
    for (double hertz : TONES) {
      assertThat(atPivot - path.lossAt(new Frequency(hertz)).value())
          .as(proposal + " at " + hertz)
          .isCloseTo(sox.level(sox.of(tone(hertz, 0.5)), effects + " trim 0.2"), within(1.0));
    }
  }

  @Test
  void firstTonesThatAreCutShowALateOpening() throws IOException {
    double[] tones = Arrays.copyOf(TONES, 6);

    assertThat(parsed(proposal(pages(new SoxAudio(folder, 8000), 0.75, tones), tones)).text())
        .isEqualTo("opens-after 0.25 s");
  }

  @Test
  void nothingIsProposedThatTheTonesDoNotShow() throws IOException {
    var sox = new SoxAudio(folder, 8000);
    double[] middle = {600.9, 788.5, 1092.4, 1433.4};
    double[] pair = {330.5, 2468.2};

    assertThat(proposal(sox.through(pages(sox, 1, middle), "highpass 250 highpass 250"), middle))
        .isEmpty();
    assertThat(proposal(sox.through(pages(sox, 0.75, pair), "lowpass -1 600"), pair)).isEmpty();
  }

  private static Path pages(SoxAudio sox, double firstSeconds, double[] tones) {
    List<String> parts = new ArrayList<>();
    for (int at = 0; at < tones.length; at += 2) {
      parts.addAll(List.of(pause(2), tone(tones[at], firstSeconds), tone(tones[at + 1], 3)));
    }
    return sox.of(parts.toArray(String[]::new));
  }

  private static String proposal(Path audio, double[] tones) throws IOException {
    String system =
        IntStream.range(0, tones.length / 2)
            .mapToObj(
                at ->
                    "pager P"
                        + at
                        + " { two-tone "
                        + tones[2 * at]
                        + " Hz "
                        + tones[2 * at + 1]
                        + " Hz }")
            .collect(Collectors.joining("\n"));
    JsonElement text =
        AuditRun.of(audio, system)
            .json()
            .getAsJsonArray("paths")
            .get(0)
            .getAsJsonObject()
            .get("text");
    return text.isJsonNull() ? "" : text.getAsString();
  }

  private static RadioPath parsed(String proposal) {
    ParsedSystem parsed =
        TestSystems.parse("channel Fire { frequency 154.43 MHz " + proposal + " }");
    assertThat(parsed.hasErrors()).as(proposal).isFalse();
    return ChannelPaths.of(
        parsed.resolved().system().all(PagingSystem::getChannels).stream().findFirst());
  }
}
