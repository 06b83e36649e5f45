package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.track.ToneDetail;

/** Sounds that were taken for pages, each beside the like page that must still be found. */
class InventedPagesTest {
  private static final int RATE = 8000;
  private final float[] audio = new float[14 * RATE];

  private void tone(double start, double length, double hertz, double level) {
    for (int at = (int) (start * RATE); at < (start + length) * RATE; at++) {
      audio[at] += (float) (level * Math.sin(2 * Math.PI * hertz * at / RATE));
    }
  }

  /** Noise that comes and goes as syllables do. */
  private void syllables(double start, double end, double level) {
    var random = new Random(1);
    for (int at = (int) (start * RATE); at < end * RATE; at++) {
      audio[at] += (float) (level * random.nextGaussian() * (at / 1200 % 2));
    }
  }

  private List<HeardPage> pages() {
    return ReceptionCollector.of(audio, RATE).pages();
  }

  @Test
  void aWhineUnderSpeechIsNoLongTone() {
    syllables(0, 2, 0.15);
    tone(4, 5, 2560, 0.025);
    assertThat(pages()).hasSize(1);

    syllables(4.3, 8.7, 0.03);
    assertThat(pages()).isEmpty();
  }

  @Test
  void aWhineThatABeepCoversIsNoPair() {
    tone(2, 0.41, 2217, 0.06);
    tone(2.41, 0.41, 2900, 0.5);
    assertThat(pages()).hasSize(1);

    tone(2.82, 0.7, 2217, 0.06);
    assertThat(pages()).isEmpty();
  }

  @Test
  void twoWhistledNotesAreNoPair() {
    tone(2, 0.4, 1568.5, 0.3);
    tone(2.57, 0.4, 1535, 0.3);
    assertThat(pages()).allMatch(page -> !ToneDetail.of(page).orElseThrow().doubts().isEmpty());
  }

  @Test
  void aChordNearAKeyIsNoKey() {
    tone(2, 0.16, 712.7, 0.2);
    tone(2, 0.16, 1187.8, 0.2);
    assertThat(pages()).isEmpty();
  }

  @Test
  void keysThatRunTogetherAreMarked() {
    int[] columns = {1209, 1477, 1336, 1336, 1209, 1477, 1209};
    for (int key = 0; key < columns.length; key++) {
      double length = key == 2 ? 0.1 : 0.05;
      tone(2 + 0.1 * key, length, 697, 0.2);
      tone(2 + 0.1 * key, length, columns[key], 0.2);
    }
    assertThat(pages())
        .extracting(page -> ToneDetail.of(page).orElseThrow().keys())
        .containsExactly("132?131");
  }
}
