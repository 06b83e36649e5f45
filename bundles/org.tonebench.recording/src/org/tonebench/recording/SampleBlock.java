package org.tonebench.recording;

/** Room for the samples that a codec has just decoded. */
final class SampleBlock {
  private static final float SCALE = 0x1p-15f;

  private final float[][] channels;

  SampleBlock(int channelCount) {
    channels = new float[channelCount][0];
  }

  /** One channel, made to hold at least {@code count} samples. */
  float[] channel(int index, int count) {
    if (channels[index].length < count) {
      channels[index] = new float[count];
    }
    return channels[index];
  }

  void takeInterleaved(short[] samples, int first, int count) {
    for (int index = 0; index < channels.length; index++) {
      take(samples, first * channels.length + index, channel(index, count), count);
    }
  }

  private void take(short[] samples, int from, float[] into, int count) {
    int stride = channels.length;
    if (stride == 1) {
      for (int i = 0; i < count; i++) {
        into[i] = samples[from + i] * SCALE;
      }
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = samples[from + i * stride] * SCALE;
      }
    }
  }
}
