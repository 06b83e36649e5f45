package org.tonebench.tests.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A recording that is made sample by sample, with none of the encoder's code. */
final class MadeRecording {
  static final int RATE = 22_050;
  private final DoubleStream.Builder samples = DoubleStream.builder();
  private double level = 0.4;
  private double noise = 0.002;
  private double phase;

  MadeRecording() {
    quiet(0.5);
  }

  /** The peak of the tones that follow. */
  MadeRecording level(double decibels) {
    level = Math.pow(10, decibels / 20);
    return this;
  }

  MadeRecording noise(double rootMeanSquare) {
    noise = rootMeanSquare;
    return this;
  }

  /** Any sound, as a function of the seconds since its start. */
  MadeRecording sound(double seconds, DoubleUnaryOperator wave) {
    for (int at = 0; at < Math.round(RATE * seconds); at++) {
      samples.add(wave.applyAsDouble((double) at / RATE));
    }
    return this;
  }

  MadeRecording quiet(double seconds) {
    return sound(seconds, time -> 0);
  }

  /** Tones of one length, with no jump in phase. */
  MadeRecording tones(double seconds, double... hertz) {
    for (double one : hertz) {
      sound(seconds, time -> level * Math.sin(phase += 2 * Math.PI * one / RATE));
    }
    return this;
  }

  MadeRecording beeps(int count, double hertz, double on, double off) {
    for (int beep = 0; beep < count; beep++) {
      tones(on, hertz).quiet(off);
    }
    return this;
  }

  MadeRecording keys(String keys, double on, double off) {
    return keys(keys, on, off, 1, (low, high) -> 0, 0);
  }

  /**
   * DTMF as a radio delivers it; a space is a key that is lost.
   *
   * @param twist the decibels by which the low tone is the stronger, from both frequencies
   * @param drive how hard it is clipped; 0 for not at all
   */
  MadeRecording keys(
      String keys, double on, double off, double clock, DoubleBinaryOperator twist, double drive) {
    for (char key : keys.toCharArray()) {
      int place = Math.max(0, "123A456B789C*0#D".indexOf(key));
      double low = new int[] {697, 770, 852, 941}[place / 4];
      double high = new int[] {1209, 1336, 1477, 1633}[place % 4];
      double gain = Math.pow(10, twist.applyAsDouble(low, high) / 20);
      sound(
          on,
          time -> {
            double turn = 2 * Math.PI * clock * time;
            double both = (gain * Math.sin(low * turn) + Math.sin(high * turn)) / (1 + gain);
            return key == ' ' ? 0 : 0.5 * (drive > 0 ? Math.tanh(drive * both) : both);
          });
      quiet(off);
    }
    return this;
  }

  /** Writes it as raw samples, after a last second of quiet. */
  Path write(Path folder) throws IOException {
    double[] all = quiet(1).samples.build().toArray();
    var random = new Random(1);
    var bytes = ByteBuffer.allocate(2 * all.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double sample : all) {
      bytes.putShort(
          (short)
              (Short.MAX_VALUE
                  * Math.max(-1, Math.min(1, sample + noise * random.nextGaussian()))));
    }
    return Files.write(folder.resolve("made.raw"), bytes.array());
  }
}
