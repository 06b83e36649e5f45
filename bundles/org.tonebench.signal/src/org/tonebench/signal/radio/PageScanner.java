package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.tonebench.signal.alert.AlertReader;
import org.tonebench.signal.alert.InterferenceReader;
import org.tonebench.signal.alert.LeftoverReader;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.DecoderListener;
import org.tonebench.signal.format.KnownCodes;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.format.StreamDecoder;
import org.tonebench.signal.gestar.StarDecoder;
import org.tonebench.signal.morse.MorseReader;
import org.tonebench.signal.render.RenderedSignal;
import org.tonebench.signal.track.SequenceCollector;

/**
 * Finds every format in one pass over a stream of samples, in constant memory. A page is reported
 * within about a second of its end, so pages of different formats may come slightly out of order.
 */
public final class PageScanner implements StreamDecoder {
  private static final int FILTER_WIDTH = 10;

  /** Decoders take turns in blocks of this many samples, so that none runs far ahead. */
  private static final int BLOCK = 1 << 14;

  private final int rate;
  private final KnownCodes known;
  private final SharedListener listener;
  private final List<StreamDecoder> wide = new ArrayList<>();
  private final List<StreamDecoder> voice = new ArrayList<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private final Queue<float[]> spare = new ConcurrentLinkedQueue<>();
  private final Map<Class<?>, Object> stages = new HashMap<>();
  private final DecodedSpans decodedSpans = new DecodedSpans();
  private final Optional<Resampler> resampler;
  private final float[] block = new float[BLOCK];

  /** Listens for these formats only; refuses a rate outside 8 to 96 kHz. */
  public PageScanner(int rate, List<PagingFormat> formats, DecoderListener listener) {
    this(rate, formats, KnownCodes.NONE, listener);
  }

  /** Where tones can be read in several ways, it prefers the {@code known} codes. */
  public PageScanner(
      int rate, List<PagingFormat> formats, KnownCodes known, DecoderListener listener) {
    RenderedSignal.requireRate(rate);
    this.rate = rate;
    this.known = known;
    this.listener = new SharedListener(listener);
    var context = new ScannerContext();
    formats.forEach(format -> format.listen(context));
    if (stages.containsKey(SequenceCollector.class)) {
      if (formats.size() >= PagingFormats.all().size()) {
        StarDecoder.connect(context);
      }
      SequenceCollector.of(context).add(new MorseReader(listener));
      SequenceCollector.of(context).add(new AlertReader());
      SequenceCollector.of(context).add(new InterferenceReader());
      // What a format that is not listened for leaves behind is no stray sound.
      if (formats.containsAll(PagingFormats.all())) {
        SequenceCollector.of(context).add(new LeftoverReader());
      }
    }
    resampler =
        voice.isEmpty() || rate == DecoderContext.VOICE_RATE
            ? Optional.empty()
            : Optional.of(new Resampler(rate, DecoderContext.VOICE_RATE, FILTER_WIDTH));
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int offset = 0; offset < count; offset += BLOCK) {
      int size = Math.min(BLOCK, count - offset);
      System.arraycopy(samples, offset, block, 0, size);
      scanAhead(block, size).run();
    }
  }

  /**
   * Does the part of {@link #accept} that works at the audio's own rate, for a block of about a
   * second or less, and gives the rest. Only the rest tells the listener anything. The two parts
   * share no decoder, so one thread may scan ahead while another runs the rests, in their order.
   */
  public Runnable scanAhead(float[] samples, int count) {
    feed(wide, samples, count);
    if (resampler.isEmpty()) {
      return rest(samples, voice.isEmpty() ? 0 : count);
    }
    int made = resampler.get().accept(samples, count);
    return rest(resampler.get().output(), made);
  }

  @Override
  public void finish() {
    wide.forEach(StreamDecoder::finish);
    int made = resampler.map(Resampler::finish).orElse(0);
    rest(resampler.map(Resampler::output).orElse(block), made).run();
    voice.forEach(StreamDecoder::finish);
  }

  private Runnable rest(float[] samples, int count) {
    float[] used = spare.poll();
    float[] voiceBand = used != null && used.length >= count ? used : new float[count + 1];
    System.arraycopy(samples, 0, voiceBand, 0, count);
    List<Runnable> findings = List.copyOf(deferred);
    deferred.clear();
    return () -> {
      findings.forEach(Runnable::run);
      feed(voice, voiceBand, count);
      spare.add(voiceBand);
    };
  }

  private static void feed(List<StreamDecoder> decoders, float[] samples, int count) {
    for (StreamDecoder decoder : decoders) {
      decoder.accept(samples, count);
    }
  }

  private final class ScannerContext implements DecoderContext {
    @Override
    public int rate() {
      return rate;
    }

    @Override
    public void connect(StreamDecoder decoder) {
      wide.add(decoder);
    }

    @Override
    public void defer(Runnable finding) {
      deferred.add(finding);
    }

    @Override
    public void connectVoice(StreamDecoder decoder) {
      voice.add(decoder);
    }

    @Override
    public <T> T shared(Class<T> type, Function<DecoderContext, T> maker) {
      if (!stages.containsKey(type)) {
        stages.put(type, Objects.requireNonNull(maker.apply(this)));
      }
      return Objects.requireNonNull(type.cast(stages.get(type)));
    }

    @Override
    public KnownCodes knownCodes() {
      return known;
    }

    @Override
    public DecoderListener listener() {
      return listener;
    }

    @Override
    public void observe(DecoderListener observer) {
      listener.add(observer);
    }

    @Override
    public void markDecoded(Duration start, Duration end) {
      decodedSpans.add(start, end);
    }

    @Override
    public boolean isDecoded(Duration start, Duration end) {
      return decodedSpans.cover(start, end);
    }
  }
}
