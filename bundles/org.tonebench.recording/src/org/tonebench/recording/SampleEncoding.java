package org.tonebench.recording;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which WAV files and raw streams store one sample, lowest byte first. */
enum SampleEncoding {
  UNSIGNED_8(1, 1) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return ((bytes.get(at) & 0xFF) - 128) / 128f;
    }
  },
  SIGNED_16(1, 2) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return bytes.getShort(at) * 0x1p-15f;
    }
  },
  SIGNED_24(1, 3) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return (bytes.getShort(at + 1) << 8 | bytes.get(at) & 0xFF) * 0x1p-23f;
    }
  },
  SIGNED_32(1, 4) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return bytes.getInt(at) * 0x1p-31f;
    }
  },
  FLOAT_32(3, 4) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return limited(bytes.getFloat(at));
    }
  },
  FLOAT_64(3, 8) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      return limited((float) bytes.getDouble(at));
    }
  },
  A_LAW(6, 1) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      int code = bytes.get(at) ^ 0x55;
      int segment = code >> 4 & 7;
      int step = (code & 0xF) << 4 | 8;
      return (segment == 0 ? step : step + 0x100 << segment - 1)
          * (code < 0 ? 0x1p-15f : -0x1p-15f);
    }
  },
  MU_LAW(7, 1) {
    @Override
    float sample(ByteBuffer bytes, int at) {
      int code = ~bytes.get(at);
      return ((((code & 0xF) << 3) + 0x84 << (code >> 4 & 7)) - 0x84)
          * (code < 0 ? -0x1p-15f : 0x1p-15f);
    }
  };

  /** Float files may run over full scale, but not by this much. */
  private static final float HEADROOM = 16;

  private final int wavTag;
  private final int width;

  SampleEncoding(int wavTag, int width) {
    this.wavTag = wavTag;
    this.width = width;
  }

  static Optional<SampleEncoding> of(int wavTag, int width) {
    return Stream.of(values())
        .filter(one -> one.wavTag == wavTag && one.width == width)
        .findFirst();
  }

  /** In bytes. */
  int width() {
    return width;
  }

  abstract float sample(ByteBuffer bytes, int at);

  /** One NaN or huge value would stay in every running sum for good. */
  private static float limited(float value) {
    return Math.abs(value) <= HEADROOM ? value : 0;
  }
}
