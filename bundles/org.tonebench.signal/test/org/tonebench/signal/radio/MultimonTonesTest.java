package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.signal.radio.ToneTestSignals.audio;
import static org.tonebench.signal.radio.ToneTestSignals.pause;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.morse.MorseCode;

/** An outside decoder reads our tones, and we read weaker ones than it does. */
class MultimonTonesTest {
  @Test
  void readsOurDtmf(@TempDir Path folder) throws IOException {
    assertThat(
            OutsideTool.multimon(
                    "DTMF", audio(pause(200), Page.to(new DtmfCode("0123456789*#ABCD11"))), folder)
                .replaceAll("DTMF: |\\s", ""))
        .isEqualTo("0123456789*#ABCD11");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EIA", "CCIR", "EEA", "ZVEI1", "ZVEI2", "DZVEI"})
  void readsOurFiveTone(String name, @TempDir Path folder) throws IOException {
    FiveToneSeries series = FiveToneSeries.named(name);
    float[] audio =
        audio(
            pause(300),
            Page.to(new FiveToneCode(series, "01234")),
            pause(1000),
            Page.to(new FiveToneCode(series, "56789")),
            pause(1000),
            Page.to(new FiveToneCode(series, "22222")),
            pause(1000));
    assertThat(OutsideTool.multimon(name, audio, folder).lines())
        .containsExactly(name + ": 01234", name + ": 56789", name + ": 2E2E2");
  }

  @Test
  void readsOurMorse(@TempDir Path folder) throws IOException {
    String text = "THE QUICK BROWN FOX JUMPS OVER A LAZY DOG 0123456789";
    assertThat(
            OutsideTool.multimon(
                "MORSE_CW", audio(MorseCode.signal("VVV " + text), pause(2000)), folder))
        .contains(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DTMF", "ZVEI1", "EIA", "CCIR", "EEA"})
  void weReadInNoiseThatStopsIt(String decoder, @TempDir Path folder) throws IOException {
    List<String> addresses =
        List.of("13579", "24680", "90817", "52637", "41290", "86753", "30928", "71546");
    List<KeyUpPart> parts = new ArrayList<>();
    addresses.forEach(
        digits ->
            parts.addAll(
                List.of(
                    pause(1100),
                    Page.to(
                        decoder.equals("DTMF")
                            ? new DtmfCode(digits)
                            : new FiveToneCode(FiveToneSeries.named(decoder), digits)))));
    float[] clean = RadioLink.render(Transmission.of(parts), ToneTestSignals.RATE).toArray();
    String theirs =
        OutsideTool.multimon(decoder, ToneTestSignals.noisy(clean, -3, new Random(7)), folder)
            .replaceAll("DTMF: |\\s", "");
    assertThat(addresses.stream().filter(theirs::contains).count())
        .isLessThan(addresses.size() / 2);
    assertThat(
            ReceptionCollector.of(
                    ToneTestSignals.noisy(clean, -6, new Random(7)), ToneTestSignals.RATE)
                .pages())
        .extracting(page -> page.page().code().digits())
        .isEqualTo(addresses);
  }
}
