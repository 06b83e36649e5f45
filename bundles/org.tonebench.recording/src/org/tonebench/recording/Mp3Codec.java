package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MP3, through JLayer. */
final class Mp3Codec implements AudioCodec {
  private static final int TAG_HEADER = 10;
  private static final int FRAMES_TO_BE_SURE = 3;
  private static final int[] RATES = {44_100, 48_000, 32_000};
  private static final int[] KILOBITS = {
    0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0
  };
  private static final int[] KILOBITS_AT_LOW_RATES = {
    0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0
  };

  private final RecordingBytes source;
  private final Bitstream frames;
  private final SampleFormat sampleFormat;
  private Decoder decoder = new Decoder();
  private Optional<Header> first;

  Mp3Codec(RecordingBytes source) throws IOException {
    this.source = source;
    frames = new Bitstream(source);
    try {
      first = Optional.ofNullable(frames.readFrame());
    } catch (JavaLayerException e) {
      throw source.refusal("has a damaged header");
    }
    sampleFormat =
        sampleFormat(first.orElseThrow(() -> source.refusal("holds no MP3 audio"))).checked(source);
  }

  /** Skips ID3 tags, which may hold pictures of any size, and tells whether there were any. */
  static boolean skipTags(RecordingBytes source) throws IOException {
    boolean tagged = false;
    while (source.startsWith("ID3")) {
      byte[] header = source.readExactly(TAG_HEADER);
      long length = 0;
      for (int i = 6; i < TAG_HEADER; i++) {
        length = length << 7 | header[i] & 0x7F;
      }
      source.skipNBytes(length);
      tagged = true;
    }
    return tagged;
  }

  /** Raw samples can look like one frame header, but not like a chain of them. */
  static boolean startsWithFrames(RecordingBytes source) throws IOException {
    int at = 0;
    for (int i = 0; i < FRAMES_TO_BE_SURE; i++) {
      byte[] bytes = source.peek(at + Integer.BYTES);
      int length =
          bytes.length < at + Integer.BYTES ? 0 : frameLength(ByteBuffer.wrap(bytes).getInt(at));
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** In bytes; 0 if this is not the header of a layer III frame. */
  private static int frameLength(int header) {
    int version = header >> 19 & 3;
    int rateIndex = header >> 10 & 3;
    if ((header & 0xFFE6_0000) != 0xFFE2_0000 || version == 1 || rateIndex == 3) {
      return 0;
    }
    int halvings = version == 0 ? 2 : 3 - version;
    int kilobits = (halvings == 0 ? KILOBITS : KILOBITS_AT_LOW_RATES)[header >> 12 & 0xF];
    return kilobits == 0
        ? 0
        : (halvings == 0 ? 144_000 : 72_000) * kilobits / (RATES[rateIndex] >> halvings)
            + (header >> 9 & 1);
  }

  private static SampleFormat sampleFormat(Header header) {
    return new SampleFormat(header.frequency(), header.mode() == Header.SINGLE_CHANNEL ? 1 : 2);
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    try {
      Header header = first.isPresent() ? first.get() : frames.readFrame();
      first = Optional.empty();
      if (header == null) {
        return -1;
      }
      if (!sampleFormat(header).equals(sampleFormat)) {
        source.damaged(GARBLED);
        return 0;
      }
      var samples = (SampleBuffer) decoder.decodeFrame(header, frames);
      int count = samples.getBufferLength() / sampleFormat.channels();
      block.takeInterleaved(samples.getBuffer(), 0, count);
      return count;
    } catch (JavaLayerException | RuntimeException e) {
      decoder = new Decoder();
      throw new IOException(e);
    } finally {
      frames.closeFrame();
    }
  }
}
