package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.FilteredAudio;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.render.RenderedSignal;

/**
 * A signal as audio at the far end of a radio path. The transmitter adds the guard, and is keyed
 * with data directly, so neither passes the filters.
 */
final class PathAudio implements AudioClip {
  /** The share by which a vocoder's level moves towards that of the next tone, in a second. */
  private static final double LEVEL_SPEED = 1000;

  private final RadioPath path;
  private final Signal sent;
  private final RenderedSignal direct;
  private final Optional<AudioClip> filtered;

  /** Keeps the loudest tone at its usual level, where a tilt would lift it past full scale. */
  private final double scale;

  /** {@code signal} is what enters the filters, once the path has opened. */
  PathAudio(Signal signal, Optional<Guard> guard, RadioPath path, int rate) {
    this.path = path;
    sent = signal;
    Signal vocoded = PathSignal.vocoded(signal, path);
    scale = 1 / Math.max(1, signal.segments().stream().mapToDouble(this::gainOf).max().orElse(1));
    if (path.filters().isEmpty()) {
      direct = new RenderedSignal(vocoded, guard, rate);
      filtered = Optional.empty();
      return;
    }
    Predicate<SignalSegment> isData = SignalSegment.Levels.class::isInstance;
    direct = new RenderedSignal(PathSignal.keeping(vocoded, isData), guard, rate);
    Signal audio = PathSignal.keeping(vocoded, isData.negate());
    filtered =
        Optional.of(
            path.hasVocoder()
                ? new RenderedSignal(audio, Optional.empty(), rate)
                : new FilteredAudio(
                    new RenderedSignal(audio, Optional.empty(), AudioFilter.RATE),
                    path.sections(),
                    rate));
  }

  @Override
  public int sampleRate() {
    return direct.sampleRate();
  }

  @Override
  public long length() {
    return direct.length();
  }

  @Override
  public SampleStream open() {
    return filtered.isEmpty() ? direct.open() : new MixedStream(filtered.get().open());
  }

  /** The factor by which the filters change a segment's loudest tone. */
  private double gainOf(SignalSegment segment) {
    List<Frequency> tones =
        segment instanceof SignalSegment.Tone tone
            ? tone.frequencies()
            : segment instanceof SignalSegment.Sweep sweep
                ? List.of(sweep.from(), sweep.to())
                : List.of();
    return tones.stream()
        .mapToDouble(tone -> Math.pow(10, -path.lossAt(tone).value() / 20))
        .max()
        .orElse(1);
  }

  private final class MixedStream implements SampleStream {
    private final SampleStream under = direct.open();
    private final SampleStream audio;
    private float[] block = new float[0];
    private long position;
    private int segment;
    private Duration segmentEnd = Duration.ZERO;
    private long lastSample;
    private double wanted = 1;
    private double level = 1;

    MixedStream(SampleStream audio) {
      this.audio = audio;
    }

    @Override
    public int read(float[] into) {
      int count = under.read(into);
      if (block.length != into.length) {
        block = new float[into.length];
      }
      int mixed = Math.min(count, audio.read(block));
      for (int at = 0; at < mixed; at++) {
        into[at] += (float) (block[at] * scale * (path.hasVocoder() ? nextLevel() : 1));
      }
      return count;
    }

    /** A vocoder makes each tone anew, as loud as the filters before it left the one sent. */
    private double nextLevel() {
      while (position >= lastSample && segment < sent.segments().size()) {
        SignalSegment next = sent.segments().get(segment++);
        segmentEnd = segmentEnd.plus(next.length());
        lastSample = Math.round(Durations.seconds(segmentEnd) * sampleRate());
        wanted = gainOf(next);
      }
      position++;
      level += (wanted - level) * LEVEL_SPEED / sampleRate();
      return level;
    }
  }
}
