package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonebench.signal.radio.ToneTestSignals.RATE;
import static org.tonebench.signal.radio.ToneTestSignals.heard;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.guard.Ctcss;

/** Sounds in which no format may find a page. */
class SilenceTest {
  private static final String DISPATCH =
      "Station one, engine four and medic nine, respond to a structure fire at eighteen Old Mill"
          + " Road, cross street Lower Moor Avenue. Caller reports smoke on the upper floor, and"
          + " all the people are out. No hydrant is near, so you will need a tanker. Time out, oh"
          + " nine twenty two. ";

  @ParameterizedTest
  @CsvSource({
    "en, 50, 160",
    "en-us+f3, 70, 120",
    "en+f5, 99, 100",
    "fr+f2, 60, 160",
    "es+f4, 50, 140",
    "de+m3, 30, 175"
  })
  void speech(String voice, String pitch, String speed) throws IOException {
    byte[] wav =
        OutsideTool.run("espeak-ng", "-v", voice, "-p", pitch, "-s", speed, "--stdout", DISPATCH);
    var samples =
        ByteBuffer.wrap(wav, 44, wav.length - 44).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    float[] audio = new float[samples.remaining()];
    for (int at = 0; at < audio.length; at++) {
      audio[at] = samples.get() / 32768f;
    }
    assertThat(audio.length).isGreaterThan(10 * RATE);
    assertThat(heard(audio)).isEmpty();
    assertThat(heard(ToneTestSignals.noisy(audio, 5, new Random(4)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.7, 1, 2, 3, 5, 8, 12, 20})
  void sirens(double period) {
    for (int shape = 0; shape < 3; shape++) {
      float[] audio = new float[(int) (RATE * Math.max(5, 2 * period))];
      double phase = 0;
      for (int at = 0; at < audio.length; at++) {
        double turn = at / (RATE * period) % 1;
        double rise =
            shape == 0
                ? 0.5 - 0.5 * Math.cos(2 * Math.PI * turn)
                : shape == 1 ? 1 - Math.abs(2 * turn - 1) : turn;
        phase += 2 * Math.PI * (600 + 900 * rise) / RATE;
        audio[at] = (float) (0.5 * Math.sin(phase) + 0.1 * Math.sin(2 * phase));
      }
      assertThat(heard(audio)).as("shape " + shape).isEmpty();
      assertThat(heard(ToneTestSignals.noisy(audio, 3, new Random(5))))
          .as("noisy shape " + shape)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 70, 130, 250, 500, 750, 1000})
  void warbles(int millis) {
    assertThat(
            heard(Signal.join(Collections.nCopies(6, ToneTestSignals.tones(millis, 1060, 1400)))))
        .isEmpty();
    assertThat(
            heard(
                Signal.join(
                    Collections.nCopies(
                        6,
                        Signal.join(
                            List.of(
                                ToneTestSignals.tone(1500, millis),
                                ToneTestSignals.pause(millis)))))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 0.8f, 0.98f})
  void noiseFromWhiteToBrown(float smoothing) {
    var random = new Random(6);
    float[] audio = new float[60 * RATE];
    for (int at = 1; at < audio.length; at++) {
      audio[at] = smoothing * audio[at - 1] + 0.04f * (float) random.nextGaussian();
    }
    assertThat(heard(audio)).isEmpty();
  }

  @Test
  void aGuardAloneOrAnEndlessWhistle() {
    for (Frequency guard : Ctcss.STANDARD) {
      assertThat(
              RadioLink.decode(
                      ToneTestSignals.sent(ToneTestSignals.pause(4000))
                          .withGuard(Optional.of(new Ctcss(guard))))
                  .pages())
          .isEmpty();
    }
    assertThat(heard(ToneTestSignals.tone(1000, 70_000))).isEmpty();
  }
}
