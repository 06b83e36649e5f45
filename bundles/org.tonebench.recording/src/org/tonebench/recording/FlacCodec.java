package org.tonebench.recording;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;

/** FLAC, through jFLAC. */
final class FlacCodec implements AudioCodec {
  /** The magic word and the first metadata block. */
  private static final int HEAD_BYTES = 42;

  private static final int LAST_BLOCK = 0x80;

  private final RecordingBytes source;
  private final FLACDecoder decoder;
  private final StreamInfo info;
  private final SampleFormat sampleFormat;
  private long decoded;

  FlacCodec(RecordingBytes source) throws IOException {
    this.source = source;
    decoder =
        new FLACDecoder(new SequenceInputStream(new ByteArrayInputStream(head(source)), source));
    try {
      info = decoder.readStreamInfo();
    } catch (IOException garbled) {
      throw source.refusal("has a damaged header");
    }
    decoder.addFrameListener(new ProgressGuard());
    sampleFormat = new SampleFormat(info.getSampleRate(), info.getChannels()).checked(source);
  }

  /** Leaves out tags and pictures, for which the library would allocate whatever they claim. */
  private static byte[] head(RecordingBytes source) throws IOException {
    byte[] head = source.readExactly(HEAD_BYTES);
    for (int kind = head[4]; (kind & LAST_BLOCK) == 0; ) {
      int header = ByteBuffer.wrap(source.readExactly(4)).getInt();
      source.skipNBytes(header & 0xFF_FFFF);
      kind = header >> 24;
    }
    head[4] |= (byte) LAST_BLOCK;
    return head;
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    // What follows the last sample is a tag, which the library takes for a bad frame.
    boolean whole = info.getTotalSamples() > 0 && decoded == info.getTotalSamples();
    Frame frame;
    try {
      frame = decoder.readNextFrame();
    } catch (DecoderStuck e) {
      source.damaged(GARBLED);
      return -1;
    }
    if (decoder.getBadFrames() > 0 && !(whole && frame == null)) {
      source.damaged(GARBLED);
    }
    if (frame == null) {
      if (decoded < info.getTotalSamples()) {
        source.damaged(CUT_SHORT);
      }
      return -1;
    }
    int count = frame.header.blockSize;
    float scale = Math.scalb(1f, 1 - info.getBitsPerSample());
    for (int index = 0; index < sampleFormat.channels(); index++) {
      int[] samples = decoder.getChannelData()[index].getOutput();
      float[] into = block.channel(index, count);
      for (int i = 0; i < count; i++) {
        into[i] = Math.max(-1, Math.min(1, samples[i] * scale));
      }
    }
    decoded += count;
    return count;
  }

  private static final class DecoderStuck extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The library can try one bad frame header for ever, and never read on. */
  @NonNullByDefault({})
  private final class ProgressGuard implements FrameListener {
    /** More than the bytes that the library holds at a time. */
    private static final int MOST_ERRORS_IN_ONE_PLACE = 5000;

    private long place;
    private int errors;

    @Override
    public void processError(String message) {
      errors = source.position() == place ? errors + 1 : 0;
      place = source.position();
      if (errors > MOST_ERRORS_IN_ONE_PLACE) {
        throw new DecoderStuck();
      }
    }

    @Override
    public void processMetadata(Metadata metadata) {}

    @Override
    public void processFrame(Frame frame) {}
  }
}
