package org.tonebench.recording;

/** Room for the samples that a codec has just decoded. */
final class SampleBlock {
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
      float[] into = channel(index, count);
      for (int i = 0; i < count; i++) {
        into[i] = samples[(first + i) * channels.length + index] / 32768f;
      }
    }
  }
}
