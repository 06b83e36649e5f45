package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.Decoder;
import org.tonebench.signal.format.Findings;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.render.Rendering;

/** Finds every format in one pass over a stream of samples, in constant memory. */
public final class PageScanner implements Decoder {
  private static final int FILTER_WIDTH = 8;
  private final int rate;
  private final Findings findings;
  private final List<Decoder> wide = new ArrayList<>();
  private final List<Decoder> voice = new ArrayList<>();
  private final Map<Class<?>, Object> stages = new HashMap<>();
  private final Resampler resampler;

  /** Listens for these formats only. */
  public PageScanner(int rate, List<Format> formats, Findings findings) {
    Rendering.requireRate(rate);
    this.rate = rate;
    this.findings = findings;
    resampler = new Resampler(rate, Tuner.VOICE_RATE, FILTER_WIDTH);
    var tuner = new Connections();
    formats.forEach(format -> format.listen(tuner));
  }

  @Override
  public void accept(float[] samples, int count) {
    wide.forEach(decoder -> decoder.accept(samples, count));
    int made = resampler.accept(samples, count);
    voice.forEach(decoder -> decoder.accept(resampler.output(), made));
  }

  @Override
  public void finish() {
    wide.forEach(Decoder::finish);
    voice.forEach(Decoder::finish);
  }

  private final class Connections implements Tuner {
    @Override
    public int rate() {
      return rate;
    }

    @Override
    public void connect(Decoder decoder) {
      wide.add(decoder);
    }

    @Override
    public void connectVoice(Decoder decoder) {
      voice.add(decoder);
    }

    @Override
    public <T> T shared(Class<T> type, Function<Tuner, T> maker) {
      if (!stages.containsKey(type)) {
        stages.put(type, Objects.requireNonNull(maker.apply(this)));
      }
      return Objects.requireNonNull(type.cast(stages.get(type)));
    }

    @Override
    public Findings findings() {
      return findings;
    }

    @Override
    public void claim(Duration start, Duration end) {}
  }
}
