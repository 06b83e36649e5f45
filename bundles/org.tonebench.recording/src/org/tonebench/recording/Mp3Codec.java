package org.tonebench.recording;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/**
 * MP3, through JLayer. The library is given a frame at a time: left to itself, it silently skips
 * every frame whose rate or channels differ from the first's, as in files that were joined.
 */
final class Mp3Codec implements AudioCodec {
  private final RecordingBytes source;
  private final SampleFormat sampleFormat;
  private final FrameInput input = new FrameInput();
  private Bitstream bits = new Bitstream(input);
  private Decoder decoder = new Decoder();
  private Optional<byte[]> first;
  private FormatConverter converter;

  private static final class FrameInput extends ByteArrayInputStream {
    FrameInput() {
      super(new byte[0]);
    }

    void hold(byte[] frame) {
      buf = frame;
      pos = 0;
      count = frame.length;
    }
  }

  Mp3Codec(RecordingBytes source) throws IOException {
    this.source = source;
    first = FrameChain.MP3.next(source);
    sampleFormat =
        FrameChain.mpegFormat(first.orElseThrow(() -> source.refusal("holds no MP3 audio")))
            .checked(source);
    converter = new FormatConverter(sampleFormat, sampleFormat);
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    Optional<byte[]> frame = first.isPresent() ? first : FrameChain.MP3.next(source);
    first = Optional.empty();
    if (frame.isEmpty()) {
      return -1;
    }
    SampleFormat format = FrameChain.mpegFormat(frame.get());
    FormatConverter fitting = converter.forPart(format);
    if (fitting != converter) {
      converter = fitting;
      restart();
    }
    input.hold(frame.get());
    try {
      Header header = bits.readFrame();
      var samples = (SampleBuffer) decoder.decodeFrame(header, bits);
      bits.closeFrame();
      return converter.convert(
          samples.getBuffer(), 0, samples.getBufferLength() / format.channels(), block);
    } catch (JavaLayerException | RuntimeException garbled) {
      restart();
      throw new IOException(garbled);
    }
  }

  private void restart() {
    input.hold(new byte[0]);
    bits = new Bitstream(input);
    decoder = new Decoder();
  }
}
