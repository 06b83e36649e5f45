package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.signal.radio.Bench.audio;
import static org.tonebench.signal.radio.Bench.pause;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.Series;
import org.tonebench.signal.morse.Morse;

/** An outside decoder reads our tones, and we read weaker ones than it does. */
class MultimonTonesTest {
  @Test
  void readsOurDtmf(@TempDir Path folder) throws IOException {
    assertThat(
            Tool.multimon(
                    "DTMF", audio(pause(200), Page.to(new DtmfCode("0123456789*#ABCD11"))), folder)
                .replaceAll("DTMF: |\\s", ""))
        .isEqualTo("0123456789*#ABCD11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EIA", "CCIR", "EEA", "ZVEI1", "ZVEI2", "DZVEI"})
  void readsOurFiveTone(String name, @TempDir Path folder) throws IOException {
    Series series = Series.named(name);
    float[] audio =
        audio(
            pause(300),
            Page.to(new FiveToneCode(series, "01234")),
            pause(1000),
            Page.to(new FiveToneCode(series, "56789")),
            pause(1000),
            Page.to(new FiveToneCode(series, "22222")),
            pause(1000));
    assertThat(Tool.multimon(name, audio, folder).lines())
        .containsExactly(name + ": 01234", name + ": 56789", name + ": 2E2E2");
  }

  @Test
  void readsOurMorse(@TempDir Path folder) throws IOException {
    String text = "THE QUICK BROWN FOX JUMPS OVER A LAZY DOG 0123456789";
    assertThat(Tool.multimon("MORSE_CW", audio(Morse.signal("VVV " + text), pause(2000)), folder))
        .contains(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DTMF", "ZVEI1", "EIA", "CCIR", "EEA"})
  void weReadInNoiseThatStopsIt(String decoder, @TempDir Path folder) throws IOException {
    List<String> addresses =
        List.of("13579", "24680", "90817", "52637", "41290", "86753", "30928", "71546");
    List<Part> parts = new ArrayList<>();
    addresses.forEach(
        digits ->
            parts.addAll(
                List.of(
                    pause(1100),
                    Page.to(
                        decoder.equals("DTMF")
                            ? new DtmfCode(digits)
                            : new FiveToneCode(Series.named(decoder), digits)))));
    float[] clean = Air.render(Transmission.of(parts), Bench.RATE).toArray();
    String theirs =
        Tool.multimon(decoder, Bench.noisy(clean, -3, new Random(7)), folder)
            .replaceAll("DTMF: |\\s", "");
    assertThat(addresses.stream().filter(theirs::contains).count())
        .isLessThan(addresses.size() / 2);
    assertThat(Logbook.of(Bench.noisy(clean, -6, new Random(7)), Bench.RATE).pages())
        .extracting(page -> page.page().code().digits())
        .isEqualTo(addresses);
  }
}
