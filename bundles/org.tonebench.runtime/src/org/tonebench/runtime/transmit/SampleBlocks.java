package org.tonebench.runtime.transmit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;

/** One pass over some audio as signed 16-bit little-endian samples, a block at a time. */
final class SampleBlocks {
  private final SampleStream samples;
  private final float[] block;

  SampleBlocks(AudioClip audio, int blockSamples) {
    samples = audio.open();
    block = new float[blockSamples];
  }

  /** Empty at the end. */
  byte[] next() {
    int count = samples.read(block);
    while (count == 0) {
      count = samples.read(block);
    }
    var bytes =
        ByteBuffer.allocate(Math.max(0, count) * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < count; at++) {
      bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, block[at])) * Short.MAX_VALUE));
    }
    return bytes.array();
  }
}
