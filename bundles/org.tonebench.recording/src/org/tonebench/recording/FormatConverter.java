package org.tonebench.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tonebench.signal.dsp.Resampler;

/** Brings a part of a recording to the rate and the channels with which the recording began. */
final class FormatConverter {
  private static final int FILTER_WIDTH = 32;

  private final SampleFormat from;
  private final SampleFormat to;
  private final SampleBlock decoded;
  private final List<Resampler> resamplers = new ArrayList<>();

  FormatConverter(SampleFormat from, SampleFormat to) {
    this.from = from;
    this.to = to;
    decoded = new SampleBlock(from.channels());
    while (from.sampleRate() != to.sampleRate() && resamplers.size() < to.channels()) {
      resamplers.add(new Resampler(from.sampleRate(), to.sampleRate(), FILTER_WIDTH));
    }
  }

  /** This converter, or a new one where the part that follows is in another format. */
  FormatConverter forPart(SampleFormat format) {
    return format.equals(from) ? this : new FormatConverter(format, to);
  }

  /** Gives the count of samples a channel that it has put in {@code block}. */
  int convert(short[] interleaved, int first, int count, SampleBlock block) {
    if (from.equals(to)) {
      block.takeInterleaved(interleaved, first, count);
      return count;
    }
    decoded.takeInterleaved(interleaved, first, count);
    return convertDecoded(count, block);
  }

  /** The same, for an array a channel, each with the place of its first sample. */
  int convert(float[][] channels, int[] starts, int count, SampleBlock block) {
    for (int index = 0; index < from.channels(); index++) {
      System.arraycopy(channels[index], starts[index], decoded.channel(index, count), 0, count);
    }
    return convertDecoded(count, block);
  }

  private int convertDecoded(int count, SampleBlock block) {
    int made = count;
    for (int index = 0; index < to.channels(); index++) {
      float[] samples =
          from.channels() == to.channels() ? decoded.channel(index, count) : mixed(count);
      if (!resamplers.isEmpty()) {
        made = resamplers.get(index).accept(samples, count);
        samples = resamplers.get(index).output();
      }
      System.arraycopy(samples, 0, block.channel(index, made), 0, made);
    }
    return made;
  }

  private float[] mixed(int count) {
    var channels = new float[from.channels()][];
    Arrays.setAll(channels, index -> decoded.channel(index, count));
    var mono = new float[count];
    RecordingFiles.mix(channels, count, mono, 0);
    return mono;
  }
}
