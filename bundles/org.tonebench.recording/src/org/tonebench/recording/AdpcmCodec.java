package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The two 4-bit ADPCM encodings of WAV, IMA's and Microsoft's. Each block decodes alone. */
final class AdpcmCodec implements AudioCodec {
  static final int MICROSOFT = 2;
  static final int IMA = 0x11;

  private static final int[] IMA_STEPS = {
    7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
    80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
    544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
    2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442,
    11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767
  };
  private static final int[] IMA_STEP_MOVES = {-1, -1, -1, -1, 2, 4, 6, 8};
  private static final int[] MICROSOFT_STEP_FACTORS = {
    230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230
  };
  private static final int[][] MICROSOFT_PREDICTORS = {
    {256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}
  };

  private final RecordingBytes source;
  private final boolean ima;
  private final SampleFormat sampleFormat;
  private final int blockBytes;
  private final int headerBytes;
  private final long length;
  private long taken;

  /** {@code length} is in bytes, or {@link PcmCodec#TO_THE_END}. */
  AdpcmCodec(
      RecordingBytes source, int kind, SampleFormat sampleFormat, int blockBytes, long length) {
    this.source = source;
    this.sampleFormat = sampleFormat;
    this.blockBytes = blockBytes;
    this.length = length;
    ima = kind == IMA;
    headerBytes = (ima ? 4 : 7) * sampleFormat.channels();
    if (blockBytes <= headerBytes) {
      throw source.refusal("has a damaged header");
    }
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    byte[] bytes = source.readNBytes((int) Math.min(blockBytes, length - taken));
    taken += bytes.length;
    if (bytes.length < headerBytes) {
      if (taken < length && length != PcmCodec.TO_THE_END) {
        source.damaged(CUT_SHORT);
      }
      return -1;
    }
    ByteBuffer coded = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int bytesEach = (bytes.length - headerBytes) / sampleFormat.channels();
    int count = ima ? 1 + bytesEach / 4 * 8 : 2 + bytesEach * 2;
    for (int channel = 0; channel < sampleFormat.channels(); channel++) {
      if (ima) {
        decodeIma(coded, channel, block.channel(channel, count), count);
      } else {
        decodeMicrosoft(coded, channel, block.channel(channel, count), count);
      }
    }
    return count;
  }

  /** The channels take turns by four bytes, and the low half of a byte comes first. */
  private void decodeIma(ByteBuffer coded, int channel, float[] into, int count) {
    int sample = coded.getShort(4 * channel);
    int stepIndex = coded.get(4 * channel + 2);
    into[0] = sample / 32768f;
    for (int i = 0; i < count - 1; i++) {
      int code = coded.getInt(headerBytes * (1 + i / 8) + 4 * channel) >> 4 * (i % 8) & 0xF;
      int step = IMA_STEPS[stepIndex];
      int change =
          (step >> 3)
              + (code & 1) * (step >> 2)
              + (code >> 1 & 1) * (step >> 1)
              + (code >> 2 & 1) * step;
      sample = clipped(code < 8 ? sample + change : sample - change);
      stepIndex = Math.max(0, Math.min(IMA_STEPS.length - 1, stepIndex + IMA_STEP_MOVES[code & 7]));
      into[i + 1] = sample / 32768f;
    }
  }

  /** The channels take turns by half a byte, and the high half comes first. */
  private void decodeMicrosoft(ByteBuffer coded, int channel, float[] into, int count) {
    int channels = sampleFormat.channels();
    int[] weights = MICROSOFT_PREDICTORS[coded.get(channel)];
    int step = coded.getShort(channels + 2 * channel);
    int last = coded.getShort(3 * channels + 2 * channel);
    int beforeLast = coded.getShort(5 * channels + 2 * channel);
    into[0] = beforeLast / 32768f;
    into[1] = last / 32768f;
    for (int i = 2; i < count; i++) {
      int half = (i - 2) * channels + channel;
      int code = coded.get(headerBytes + half / 2) >> (half % 2 == 0 ? 4 : 0) & 0xF;
      int predicted = last * weights[0] + beforeLast * weights[1] >> 8;
      beforeLast = last;
      last = clipped(predicted + (code < 8 ? code : code - 16) * step);
      step = Math.max(16, step * MICROSOFT_STEP_FACTORS[code] >> 8);
      into[i] = last / 32768f;
    }
  }

  private static int clipped(int sample) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
  }
}
