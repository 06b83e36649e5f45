package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Uncompressed samples, their channels interleaved. */
final class PcmCodec implements AudioCodec {
  static final long TO_THE_END = Long.MAX_VALUE;

  private final RecordingBytes source;
  private final SampleEncoding encoding;
  private final SampleFormat sampleFormat;
  private final long length;
  private final byte[] bytes = new byte[1 << 14];
  private final ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final short[] shorts = new short[bytes.length / Short.BYTES];
  private long taken;
  private int held;

  /** {@code length} is in bytes. */
  PcmCodec(RecordingBytes source, SampleEncoding encoding, SampleFormat sampleFormat, long length) {
    this.source = source;
    this.encoding = encoding;
    this.sampleFormat = sampleFormat;
    this.length = length;
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    int got =
        taken == length
            ? -1
            : source.read(bytes, held, (int) Math.min(bytes.length - held, length - taken));
    if (got < 0) {
      if (taken < length && length != TO_THE_END) {
        source.damaged(CUT_SHORT);
      }
      return -1;
    }
    taken += got;
    held += got;
    int stride = encoding.width() * sampleFormat.channels();
    int count = held / stride;
    if (encoding == SampleEncoding.SIGNED_16) {
      // Nearly all audio is this, and one bulk copy is several times as fast.
      view.asShortBuffer().get(shorts, 0, count * sampleFormat.channels());
      block.takeInterleaved(shorts, 0, count);
    } else {
      for (int index = 0; index < sampleFormat.channels(); index++) {
        convert(index * encoding.width(), stride, block.channel(index, count), count);
      }
    }
    // A pipe may cut a sample in two.
    held -= count * stride;
    System.arraycopy(bytes, count * stride, bytes, 0, held);
    return count;
  }

  private void convert(int first, int stride, float[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = encoding.sample(view, first + i * stride);
    }
  }
}
