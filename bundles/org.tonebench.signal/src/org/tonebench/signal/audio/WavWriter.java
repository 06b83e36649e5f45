package org.tonebench.signal.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;

/** Audio as 16-bit samples, with or without a WAV header. */
public final class WavWriter {
  /** The rate at which paging decoders are usually fed, and so the default here. */
  public static final int DEFAULT_RATE = 22_050;

  private static final int HEADER_BYTES = 44;
  private static final long MAX_DATA_BYTES = 0xFFFF_FFFFL - HEADER_BYTES;
  private static final int BLOCK = 8192;

  private WavWriter() {}

  /** A mono WAV file. */
  public static FileContent of(AudioClip audio) {
    long bytes = audio.length() * Short.BYTES;
    if (bytes > MAX_DATA_BYTES) {
      throw new Refusal("the audio is over the limit of 4 GB for a WAV file");
    }
    return out -> {
      out.write(header(audio.sampleRate(), bytes));
      raw(audio).writeTo(out);
    };
  }

  /** Signed little-endian samples and nothing else. */
  public static FileContent raw(AudioClip audio) {
    return out -> raw(audio.open()).writeTo(out);
  }

  static FileContent raw(SampleStream samples) {
    return out -> {
      var block = new float[BLOCK];
      var bytes = new byte[BLOCK * Short.BYTES];
      for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
        for (int i = 0; i < count; i++) {
          int value = Math.round(Math.max(-1, Math.min(1, block[i])) * Short.MAX_VALUE);
          bytes[2 * i] = (byte) value;
          bytes[2 * i + 1] = (byte) (value >> 8);
        }
        out.write(bytes, 0, count * Short.BYTES);
      }
    };
  }

  private static byte[] header(int sampleRate, long dataBytes) {
    var header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put(ascii("RIFF")).putInt((int) (dataBytes + HEADER_BYTES - 8)).put(ascii("WAVE"));
    short pcm = 1;
    short channels = 1;
    header.put(ascii("fmt ")).putInt(16).putShort(pcm).putShort(channels);
    header.putInt(sampleRate).putInt(sampleRate * Short.BYTES);
    header.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
    return header.put(ascii("data")).putInt((int) dataBytes).array();
  }

  private static byte[] ascii(String tag) {
    return tag.getBytes(StandardCharsets.US_ASCII);
  }
}
