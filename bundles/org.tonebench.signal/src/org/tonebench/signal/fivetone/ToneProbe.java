package org.tonebench.signal.fivetone;

import org.tonebench.signal.Frequency;
import org.tonebench.signal.format.DecoderContext;

/** One frequency's strength in each block of the voice band, and how its phase turns. */
final class ToneProbe {
  static final int BLOCK = 200;
  private static final int HALF = BLOCK / 2;

  /** A tone that is so many hertz off turns once more in each block. */
  private static final double TURN_HERTZ = (double) DecoderContext.VOICE_RATE / BLOCK;

  private final double step;
  private final float[] cosines = new float[BLOCK];
  private final float[] sines = new float[BLOCK];
  private float earlyReal;
  private float earlyImaginary;
  private float lateReal;
  private float lateImaginary;
  private float lastReal;
  private float lastImaginary;

  /** The pitch of a tone over many blocks. */
  static final class PitchSum {
    private double fineCos;
    private double fineSin;
    private double roughCos;
    private double roughSin;

    /** Takes a probe's latest block, which must follow straight on the one before. */
    void add(ToneProbe probe) {
      double fine =
          Math.atan2(probe.earlyImaginary + probe.lateImaginary, probe.earlyReal + probe.lateReal)
              - Math.atan2(probe.lastImaginary, probe.lastReal)
              - probe.step * BLOCK;
      fineCos += Math.cos(fine);
      fineSin += Math.sin(fine);
      roughCos += probe.lateReal * probe.earlyReal + probe.lateImaginary * probe.earlyImaginary;
      roughSin += probe.lateImaginary * probe.earlyReal - probe.lateReal * probe.earlyImaginary;
    }

    /**
     * How far the tone is above the probe's frequency. The turn from block to block is exact but
     * hides whole turns, which the turn within a block shows.
     */
    double offsetHertz() {
      double fine = Math.atan2(fineSin, fineCos) / (2 * Math.PI);
      double rough = Math.atan2(roughSin, roughCos) / Math.PI;
      return (fine + Math.rint(rough - fine)) * TURN_HERTZ;
    }
  }

  ToneProbe(Frequency tone) {
    step = 2 * Math.PI * tone.hertz() / DecoderContext.VOICE_RATE;
    for (int i = 0; i < BLOCK; i++) {
      cosines[i] = (float) Math.cos(step * i);
      sines[i] = (float) Math.sin(step * i);
    }
  }

  /** Takes the next block, and gives the part of its sum of squares that is at this frequency. */
  double energy(float[] samples) {
    lastReal = earlyReal + lateReal;
    lastImaginary = earlyImaginary + lateImaginary;
    float firstReal = 0;
    float firstImaginary = 0;
    float secondReal = 0;
    float secondImaginary = 0;
    for (int i = 0; i < HALF; i++) {
      firstReal += samples[i] * cosines[i];
      firstImaginary -= samples[i] * sines[i];
      secondReal += samples[i + HALF] * cosines[i + HALF];
      secondImaginary -= samples[i + HALF] * sines[i + HALF];
    }
    earlyReal = firstReal;
    earlyImaginary = firstImaginary;
    lateReal = secondReal;
    lateImaginary = secondImaginary;
    float real = firstReal + secondReal;
    float imaginary = firstImaginary + secondImaginary;
    return 2.0 * (real * real + imaginary * imaginary) / BLOCK;
  }
}
