package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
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
  private static final Map<Integer, String> OTHER_ENCODINGS =
      Map.of(
          0x22, "TrueSpeech", 0x31, "GSM", 0x45, "G.726", 0x50, "MP2", 0x55, "MP3", 0x28F, "G.722");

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
    long bytes = length == 0 || length >= LEAST_PLACEHOLDER ? PcmCodec.TO_THE_END : length;
    Optional<SampleEncoding> encoding = SampleEncoding.of(kind, (bits + 7) / 8);
    if (encoding.isPresent()) {
      return new PcmCodec(source, encoding.get(), sampleFormat, bytes);
    }
    if ((kind == AdpcmCodec.IMA || kind == AdpcmCodec.MICROSOFT) && bits == 4) {
      return new AdpcmCodec(source, kind, sampleFormat, format.getChar(12), bytes);
    }
    String coding =
        OTHER_ENCODINGS.getOrDefault(kind, "encoding " + kind + " with " + bits + " bits");
    return new FfmpegCodec(source, new ForeignAudio("WAV audio in " + coding, "wav"));
  }

  private static String tag(RecordingBytes source) throws IOException {
    return new String(source.readExactly(4), StandardCharsets.ISO_8859_1);
  }

  private static ByteBuffer littleEndian(RecordingBytes source, int count) throws IOException {
    return ByteBuffer.wrap(source.readExactly(count)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
