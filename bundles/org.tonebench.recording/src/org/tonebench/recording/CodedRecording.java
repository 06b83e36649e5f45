package org.tonebench.recording;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;

/**
 * Reads a recording through a codec. Codec libraries fail on garbled data in many ways; each
 * failure is reported through {@link #damage}, and reading goes on.
 */
final class CodedRecording implements Recording {
  private static final int MAX_FAULTS_IN_A_ROW = 200;

  private final RecordingBytes source;
  private final AudioCodec codec;
  private final SampleBlock block;
  private long given;
  private int next;
  private int end;

  CodedRecording(RecordingBytes source, AudioCodec codec) {
    this.source = source;
    this.codec = codec;
    block = new SampleBlock(codec.sampleFormat().channels());
  }

  @Override
  public int sampleRate() {
    return codec.sampleFormat().sampleRate();
  }

  @Override
  public int channels() {
    return codec.sampleFormat().channels();
  }

  @Override
  public int read(float[][] into) {
    while (next == end) {
      next = 0;
      end = decode();
    }
    if (end < 0) {
      return -1;
    }
    int count = Math.min(end - next, into[0].length);
    for (int index = 0; index < channels(); index++) {
      System.arraycopy(block.channel(index, end), next, into[index], 0, count);
    }
    next += count;
    given += count;
    return count;
  }

  private int decode() {
    for (int faults = 0; faults < MAX_FAULTS_IN_A_ROW; faults++) {
      try {
        return codec.decode(block);
      } catch (Refusal e) {
        throw e;
      } catch (IOException | RuntimeException garbled) {
        source.damaged(AudioCodec.GARBLED);
      } finally {
        source.requireReadable();
      }
    }
    throw source.refusal("is too damaged to read beyond byte " + source.position());
  }

  @Override
  public OptionalDouble progress() {
    return source.progress();
  }

  @Override
  public OptionalDouble progressAt(Duration time) {
    OptionalDouble read = progress();
    double part = Math.round(Durations.seconds(time) * sampleRate()) / Math.max(1.0, given);
    return read.isEmpty() ? read : OptionalDouble.of(read.getAsDouble() * Math.min(1, part));
  }

  @Override
  public Optional<String> damage() {
    return source.damage();
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw source.refusal("cannot be closed: " + e.getMessage());
    }
  }
}
