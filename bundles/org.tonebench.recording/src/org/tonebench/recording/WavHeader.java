package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Reads a WAV header. Unlike the JDK's reader it takes the files that recorders leave when they are
 * stopped or write to a pipe, whose length is zero or a placeholder, and RF64.
 */
final class WavHeader {
  private static final int EXTENSIBLE = 0xFFFE;
  private static final int SHORTEST_FORMAT = 16;
  private static final int EXTENDED_FORMAT = 26;
  private static final long LEAST_PLACEHOLDER = 0x7FFF_0000L;

  private WavHeader() {}

  static AudioCodec read(RecordingBytes source) throws IOException {
    source.readExactly(8);
    if (!tag(source).equals("WAVE")) {
      throw source.refusal("is a RIFF file, but not WAV audio");
    }
    Optional<ByteBuffer> format = Optional.empty();
    while (true) {
      String tag = tag(source);
      long length = Integer.toUnsignedLong(littleEndian(source, 4).getInt());
      if (tag.equals("data")) {
        return codec(
            source,
            format.orElseThrow(() -> source.refusal("does not say what its samples are")),
            length);
      }
      long unread = length + length % 2;
      if (tag.equals("fmt ") && length >= SHORTEST_FORMAT) {
        int wanted = (int) Math.min(length, EXTENDED_FORMAT);
        format = Optional.of(littleEndian(source, wanted));
        unread -= wanted;
      }
      source.skipNBytes(unread);
    }
  }

  private static AudioCodec codec(RecordingBytes source, ByteBuffer format, long length)
      throws IOException {
    boolean extended = format.getChar(0) == EXTENSIBLE && format.limit() == EXTENDED_FORMAT;
    int kind = format.getChar(extended ? 24 : 0);
    int bits = format.getChar(14);
    var sampleFormat = new SampleFormat(format.getInt(4), format.getChar(2)).checked(source);
    SampleEncoding encoding =
        SampleEncoding.of(kind, (bits + 7) / 8)
            .orElseThrow(
                () ->
                    source.refusal(
                        "holds WAV encoding "
                            + kind
                            + " with "
                            + bits
                            + " bits; PCM of 8 to 32 bits, float, µ-law and A-law can be read"));
    boolean unknown = length == 0 || length >= LEAST_PLACEHOLDER;
    return new PcmCodec(source, encoding, sampleFormat, unknown ? PcmCodec.TO_THE_END : length);
  }

  private static String tag(RecordingBytes source) throws IOException {
    return new String(source.readExactly(4), StandardCharsets.ISO_8859_1);
  }

  private static ByteBuffer littleEndian(RecordingBytes source, int count) throws IOException {
    return ByteBuffer.wrap(source.readExactly(count)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
