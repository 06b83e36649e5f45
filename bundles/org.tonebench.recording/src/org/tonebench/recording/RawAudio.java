package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;

/** Samples with no header: signed 16-bit little-endian mono. */
final class RawAudio {
  private static final int JUDGED_BYTES = 8192;

  private RawAudio() {}

  /** {@code assumedRate} is for a stream whose rate the user has not given. */
  static AudioCodec codec(RecordingBytes source, OptionalInt givenRate, OptionalInt assumedRate)
      throws IOException {
    byte[] head = source.peek(JUDGED_BYTES);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (text.startsWith("PK\3\4") || text.startsWith("\037\213\010")) {
      throw source.refusal("is a ZIP or gzip archive; unpack it first");
    }
    if (text.contains("OggS\0")) {
      throw source.refusal(
          "is Ogg audio that lacks its beginning, without which it cannot be read");
    }
    if (looksCompressed(head)) {
      if (givenRate.isEmpty()) {
        throw source.refusal(
            "is compressed data of an unknown kind; convert it to WAV, or give --rate if it is raw noise");
      }
      source.damaged("begins like compressed data, but was read as raw samples because of --rate");
    }
    OptionalInt rate = givenRate.isPresent() ? givenRate : assumedRate;
    if (rate.isEmpty()) {
      throw source.refusal(
          "is no known kind of audio; if it holds raw 16-bit samples, give their --rate");
    }
    return new PcmCodec(
        source,
        SampleEncoding.SIGNED_16,
        new SampleFormat(rate.getAsInt(), 1).checked(source),
        PcmCodec.TO_THE_END);
  }

  /**
   * Read as samples, compressed data is white noise that fills the whole range evenly. A receiver's
   * noise is quieter, or smoother, or clipped.
   */
  private static boolean looksCompressed(byte[] head) {
    var samples = new short[head.length / Short.BYTES];
    ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
    var isSeen = new boolean[256];
    int values = 0;
    double power = 0;
    double likeness = 0;
    int clipped = 0;
    for (int i = 1; i < samples.length; i++) {
      double sample = samples[i] / 32768.0;
      power += sample * sample;
      likeness += sample * samples[i - 1] / 32768;
      clipped += Math.abs(sample) > 0.999 ? 1 : 0;
      values += isSeen[samples[i] >> 8 & 0xFF] ? 0 : 1;
      isSeen[samples[i] >> 8 & 0xFF] = true;
    }
    return values > 240
        && power > 0.2 * samples.length
        && Math.abs(likeness) < 0.2 * power
        && clipped < samples.length / 50;
  }
}
