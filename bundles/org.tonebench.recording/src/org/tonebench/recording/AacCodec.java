package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import net.sourceforge.jaad.aac.SampleBuffer;
import org.jcodec.codecs.aac.ADTSParser;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.logging.Logger;

/** AAC, through JCodec. */
final class AacCodec implements AudioCodec {
  private static final int ADTS_HEADER = 7;

  private static boolean silenced;

  /** One frame, and the configuration that its decoder needs. */
  record AacFrame(ByteBuffer configuration, byte[] bytes) {}

  /** A container's frames in order. */
  interface AacFrames {
    Optional<AacFrame> next() throws IOException;
  }

  private final RecordingBytes source;
  private final AacFrames frames;
  private final SampleBuffer decoded = new SampleBuffer();
  private final SampleFormat sampleFormat;
  private ByteBuffer configuration;
  private AacFrameDecoder decoder;
  private FormatConverter converter;
  private boolean holdsFirstFrame = true;
  private long toSkip;

  /** {@code leadIn} is the seconds that the encoder put before the sound. */
  AacCodec(RecordingBytes source, AacFrames frames, double leadIn) throws IOException {
    this.source = source;
    this.frames = frames;
    AacFrame first = frames.next().orElseThrow(() -> source.refusal("holds no AAC audio"));
    configuration = first.configuration();
    decoder = new AacFrameDecoder(NIOUtils.toArray(configuration));
    decoder.decodeFrame(first.bytes(), decoded);
    sampleFormat = decodedFormat();
    converter = new FormatConverter(sampleFormat, sampleFormat);
    toSkip = Math.round(leadIn * sampleFormat.sampleRate());
  }

  static AacCodec ofAdts(RecordingBytes source) throws IOException {
    silenceLibrary();
    return new AacCodec(source, () -> nextAdts(source), 0);
  }

  private static Optional<AacFrame> nextAdts(RecordingBytes source) throws IOException {
    return FrameChain.ADTS
        .next(source)
        .map(
            frame -> {
              ADTSParser.Header header = ADTSParser.read(ByteBuffer.wrap(frame));
              int start = ADTS_HEADER + (header.getCrcAbsent() == 0 ? Short.BYTES : 0);
              return new AacFrame(
                  ADTSParser.adtsToStreamInfo(header),
                  Arrays.copyOfRange(frame, start, frame.length));
            });
  }

  private SampleFormat decodedFormat() {
    return new SampleFormat(decoded.getSampleRate(), decoded.getChannels()).checked(source);
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    if (!holdsFirstFrame) {
      Optional<AacFrame> frame = frames.next();
      if (frame.isEmpty()) {
        return -1;
      }
      if (!frame.get().configuration().equals(configuration)) {
        decoder = new AacFrameDecoder(NIOUtils.toArray(frame.get().configuration()));
        configuration = frame.get().configuration();
      }
      decoder.decodeFrame(frame.get().bytes(), decoded);
    }
    holdsFirstFrame = false;
    var samples = new short[decoded.getData().length / Short.BYTES];
    ByteBuffer.wrap(decoded.getData())
        .order(decoded.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer()
        .get(samples);
    int count = samples.length / decoded.getChannels();
    int skipped = (int) Math.min(count, toSkip);
    toSkip -= skipped;
    converter = converter.forPart(decodedFormat());
    return converter.convert(samples, skipped, count - skipped, block);
  }

  /** With no sink of its own, the library writes its remarks to standard output. */
  static synchronized void silenceLibrary() {
    if (!silenced) {
      Logger.addSink(remark -> {});
      silenced = true;
    }
  }
}
