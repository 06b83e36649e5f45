package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Audio that is a chain of frames, each with its length in its header. A stream of it can be joined
 * in the middle of a frame.
 */
enum FrameChain {
  MP3 {
    @Override
    int frameLength(long header) {
      return mpegLength((int) (header >> 32), 1);
    }
  },
  MP2 {
    @Override
    int frameLength(long header) {
      return mpegLength((int) (header >> 32), 2);
    }
  },
  /** AAC with a header on each frame. */
  ADTS {
    @Override
    int frameLength(long header) {
      int length = (int) (header >> 21 & 0x1FFF);
      boolean legal = (header >>> 48 & 0xFFF6) == 0xFFF0 && (header >> 42 & 0xF) < 12;
      return legal && length > Long.BYTES && length <= LONGEST_FRAME ? length : 0;
    }
  };

  private static final int TAG_HEADER = 10;
  private static final int OLD_TAG = 128;
  private static final int LONGEST_FRAME = 3000;
  private static final int FRAMES_AT_THE_START = 3;
  private static final int FRAMES_ELSEWHERE = 8;
  private static final int[] RATES = {44_100, 48_000, 32_000};
  private static final int[] MP3_KILOBITS = {
    0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0
  };
  private static final int[] MP2_KILOBITS = {
    0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0
  };
  private static final int[] KILOBITS_AT_LOW_RATES = {
    0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0
  };

  /** In bytes, from a frame's first eight; 0 if they are no header of this kind. */
  abstract int frameLength(long header);

  /** Skips to the first whole frame, if the source is such a chain. */
  static Optional<FrameChain> join(RecordingBytes source) throws IOException {
    byte[] head = source.peek(LONGEST_FRAME);
    for (int start = 0; start < head.length; start++) {
      for (FrameChain kind : head[start] == (byte) 0xFF ? values() : new FrameChain[0]) {
        if (kind.runsFrom(start, source)) {
          source.skipNBytes(start);
          return Optional.of(kind);
        }
      }
    }
    return Optional.empty();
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

  /** The next whole frame. Anything between two frames but a tag is damage. */
  Optional<byte[]> next(RecordingBytes source) throws IOException {
    for (boolean skipped = false; ; ) {
      if (source.startsWith("TAG")) {
        source.readNBytes(OLD_TAG);
      }
      if (source.startsWith("ID3\2") || source.startsWith("ID3\3") || source.startsWith("ID3\4")) {
        skipTags(source);
      }
      byte[] head = source.peek(Long.BYTES);
      if (head.length < Long.BYTES) {
        return Optional.empty();
      }
      int length = frameLength(ByteBuffer.wrap(head).getLong());
      if (length > 0 && (!skipped || runsFrom(0, source))) {
        if (skipped) {
          source.damaged(AudioCodec.GARBLED);
        }
        return Optional.of(source.readNBytes(length)).filter(frame -> frame.length == length);
      }
      source.skipNBytes(1);
      skipped = true;
    }
  }

  /** Raw samples can look like one frame header, but not like a chain of them. */
  private boolean runsFrom(int start, RecordingBytes source) throws IOException {
    int at = start;
    for (int frame = 0; frame < (start == 0 ? FRAMES_AT_THE_START : FRAMES_ELSEWHERE); frame++) {
      byte[] bytes = source.peek(at + Long.BYTES);
      int length =
          bytes.length < at + Long.BYTES ? 0 : frameLength(ByteBuffer.wrap(bytes).getLong(at));
      if (length == 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** The rate and the channels of an MP3 frame. */
  static SampleFormat mpegFormat(byte[] frame) {
    int header = ByteBuffer.wrap(frame).getInt();
    return new SampleFormat(
        RATES[header >> 10 & 3] >> rateHalvings(header), (header >> 6 & 3) == 3 ? 1 : 2);
  }

  private static int rateHalvings(int header) {
    int version = header >> 19 & 3;
    return version == 0 ? 2 : 3 - version;
  }

  /** The layer is as the header numbers it: 1 for layer III and 2 for layer II. */
  private static int mpegLength(int header, int layer) {
    int version = header >> 19 & 3;
    int rateIndex = header >> 10 & 3;
    if (header >>> 21 != 0x7FF || (header >> 17 & 3) != layer || version == 1 || rateIndex == 3) {
      return 0;
    }
    int halvings = rateHalvings(header);
    int[] table = halvings > 0 ? KILOBITS_AT_LOW_RATES : layer == 1 ? MP3_KILOBITS : MP2_KILOBITS;
    int kilobits = table[header >> 12 & 0xF];
    int samples = halvings > 0 && layer == 1 ? 576 : 1152;
    return kilobits == 0
        ? 0
        : samples * 125 * kilobits / (RATES[rateIndex] >> halvings) + (header >> 9 & 1);
  }
}
