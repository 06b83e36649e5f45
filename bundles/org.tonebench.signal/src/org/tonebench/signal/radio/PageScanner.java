package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.signal.alert.AlertReader;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.Decoder;
import org.tonebench.signal.format.Findings;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.morse.MorseReader;
import org.tonebench.signal.render.Rendering;
import org.tonebench.signal.track.Phrases;

/**
 * Finds every format in one pass over a stream of samples, in constant memory. A page is reported
 * within about a second of its end, so pages of different formats may come slightly out of order.
 */
public final class PageScanner implements Decoder {
  private static final int FILTER_WIDTH = 10;

  /** Decoders take turns in blocks of this many samples, so that none runs far ahead. */
  private static final int BLOCK = 1 << 14;

  private final int rate;
  private final Findings findings;
  private final List<Decoder> wide = new ArrayList<>();
  private final List<Decoder> voice = new ArrayList<>();
  private final Map<Class<?>, Object> stages = new HashMap<>();
  private final Claims claims = new Claims();
  private final Optional<Resampler> resampler;
  private final float[] block = new float[BLOCK];

  /** Listens for these formats only; refuses a rate outside 8 to 96 kHz. */
  public PageScanner(int rate, List<Format> formats, Findings findings) {
    Rendering.requireRate(rate);
    this.rate = rate;
    this.findings = findings;
    var tuner = new Connections();
    formats.forEach(format -> format.listen(tuner));
    if (stages.containsKey(Phrases.class)) {
      Phrases.of(tuner).add(new MorseReader(findings));
      Phrases.of(tuner).add(new AlertReader());
    }
    resampler =
        voice.isEmpty() || rate == Tuner.VOICE_RATE
            ? Optional.empty()
            : Optional.of(new Resampler(rate, Tuner.VOICE_RATE, FILTER_WIDTH));
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int offset = 0; offset < count; offset += BLOCK) {
      int size = Math.min(BLOCK, count - offset);
      System.arraycopy(samples, offset, block, 0, size);
      feed(wide, block, size);
      if (resampler.isPresent()) {
        int made = resampler.get().accept(block, size);
        feed(voice, resampler.get().output(), made);
      } else {
        feed(voice, block, size);
      }
    }
  }

  @Override
  public void finish() {
    wide.forEach(Decoder::finish);
    if (resampler.isPresent()) {
      int made = resampler.get().finish();
      feed(voice, resampler.get().output(), made);
    }
    voice.forEach(Decoder::finish);
  }

  private static void feed(List<Decoder> decoders, float[] samples, int count) {
    for (Decoder decoder : decoders) {
      decoder.accept(samples, count);
    }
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
    public void claim(Duration start, Duration end) {
      claims.add(start, end);
    }

    @Override
    public boolean isClaimed(Duration start, Duration end) {
      return claims.cover(start, end);
    }
  }
}
