package org.tonebench.signal.guard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.display.MessageDetail;
import org.tonebench.signal.dsp.Resampler;
import org.tonebench.signal.format.StreamDecoder;

/** Finds CTCSS and DCS under anything else in a stream of samples. */
public final class GuardDetector implements StreamDecoder {
  /** The sub-audible band is sampled at this rate, and analysed every {@link #HOP} samples. */
  static final int RATE = 800;

  static final int HOP = 64;
  static final int HISTORY = 5 * HOP;

  private static final int FILTER_WIDTH = 10;

  /** The filter lets 0.3 % of a paging tone alias into the band, so a guard must be stronger. */
  private static final double LEAST_SHARE_OF_PEAK = 0.005;

  private static final double LEAST_AMPLITUDE = 3e-4;
  private static final float LOUDNESS_DECAY = 0.9f;
  private static final int LOUDNESS_STRIDE = 7;
  private static final int RUNS_KEPT = 32;

  private final Resampler resampler;
  private final float[] history = new float[HISTORY];
  private final List<GuardTracker> trackers;
  private final Deque<GuardRun> recent = new ArrayDeque<>();
  private final Map<Guard, Integer> hopsHeard = new LinkedHashMap<>();
  private final float[] piece;
  private float loudness;
  private int held;
  private long hops;

  /** The first hop of the latest run that was taken back. */
  private long disowned = Long.MIN_VALUE;

  /** Follows one kind of guard. */
  interface GuardTracker {
    /**
     * Looks at the latest samples, which end at hop number {@code hop}; gives a run that has ended.
     */
    Optional<GuardRun> next(float[] history, long hop, double leastAmplitude);

    Optional<GuardRun> current();
  }

  public GuardDetector(int rate) {
    this(rate, false);
  }

  private GuardDetector(int rate, boolean clean) {
    trackers = List.of(new DcsTracker(), new CtcssTracker(clean));
    resampler = new Resampler(rate, RATE, FILTER_WIDTH);
    piece = new float[rate * HOP / RATE];
  }

  /** For rendered audio, in which a steady low tone cannot be mains hum. */
  public static GuardDetector forCleanAudio(int rate) {
    return new GuardDetector(rate, true);
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int from = 0; from < count; from += piece.length) {
      int length = Math.min(piece.length, count - from);
      System.arraycopy(samples, from, piece, 0, length);
      float peak = loudness * LOUDNESS_DECAY;
      for (int i = 0; i < length; i += LOUDNESS_STRIDE) {
        peak = Math.abs(piece[i]) > peak ? Math.abs(piece[i]) : peak;
      }
      loudness = peak;
      take(resampler.accept(piece, length));
    }
  }

  @Override
  public void finish() {
    take(resampler.finish());
  }

  /** The guard that has been heard for longest. */
  public Optional<Guard> guard() {
    Map<Guard, Integer> totals = new LinkedHashMap<>(hopsHeard);
    trackers.forEach(
        tracker ->
            tracker
                .current()
                .filter(run -> run.first() != disowned)
                .ifPresent(run -> count(run, totals)));
    return totals.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /**
   * The guard during a page that has just been decoded. With a tone page, a brief detection is
   * enough.
   */
  public Optional<Guard> under(HeardPage page) {
    List<GuardRun> runs = new ArrayList<>(recent);
    for (GuardTracker tracker : trackers) {
      tracker.current().ifPresent(runs::add);
    }
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    double from = Durations.seconds(page.start()) * RATE / HOP;
    double to = Durations.seconds(page.end()) * RATE / HOP;
    for (GuardRun run : List.copyOf(runs)) {
      if (run.first() >= from - 2 && run.last() <= to && isImitated(run, page)) {
        runs.remove(run);
        disown(run);
      }
    }
    boolean tones =
        !page.page().code().tones().isEmpty()
            || page.detail().filter(MessageDetail.class::isInstance).isEmpty();
    Optional<Guard> guard =
        runs.stream()
            .filter(run -> (tones || run.sure()) && run.first() <= to + 2 && run.last() >= from)
            .max(Comparator.comparingInt(GuardRun::hops))
            .map(GuardRun::guard);
    guard.ifPresent(heard -> hopsHeard.putIfAbsent(heard, 1));
    return guard;
  }

  private static boolean isImitated(GuardRun run, HeardPage page) {
    return page.detail().isPresent()
        && page.detail().get() instanceof MessageDetail data
        && GuardNames.tone(run.guard()).filter(data::imitates).isPresent();
  }

  /** Takes back a run that was part of a page's data. */
  private void disown(GuardRun run) {
    disowned = run.first();
    if (recent.remove(run) && run.sure()) {
      hopsHeard.merge(run.guard(), -run.hops(), (one, other) -> one + other);
      hopsHeard.remove(run.guard(), 0);
    }
  }

  private void take(int count) {
    float[] samples = resampler.output();
    for (int i = 0; i < count; i++) {
      history[HISTORY - HOP + held++] = samples[i];
      if (held == HOP) {
        hops++;
        for (GuardTracker tracker : trackers) {
          tracker
              .next(history, hops, Math.max(LEAST_AMPLITUDE, LEAST_SHARE_OF_PEAK * loudness))
              .ifPresent(this::keep);
        }
        System.arraycopy(history, HOP, history, 0, HISTORY - HOP);
        held = 0;
      }
    }
  }

  private void keep(GuardRun run) {
    if (run.first() == disowned) {
      return;
    }
    count(run, hopsHeard);
    recent.add(run);
    if (recent.size() > RUNS_KEPT) {
      recent.remove();
    }
  }

  private static void count(GuardRun run, Map<Guard, Integer> totals) {
    if (run.sure()) {
      totals.merge(run.guard(), run.hops(), (one, other) -> one + other);
    }
  }
}
