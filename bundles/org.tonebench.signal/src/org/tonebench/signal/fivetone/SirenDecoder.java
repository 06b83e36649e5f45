package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.DecoderListener;
import org.tonebench.signal.format.StreamDecoder;
import org.tonebench.signal.track.ToneDetail;

/** Finds a siren's double tone, and reports it with the ZVEI code that was sent last before it. */
final class SirenDecoder implements StreamDecoder, DecoderListener {
  private static final int BLOCK = ToneProbe.BLOCK;
  private static final double BLOCK_SECONDS = (double) BLOCK / DecoderContext.VOICE_RATE;
  private static final Duration NOTICEABLE = Duration.ofMillis(800);

  /** Of a block's power. De-emphasis can leave the higher tone with a tenth of it. */
  private static final double LEAST_SHARE = 0.03;

  private static final double LEAST_JOINT_SHARE = 0.4;
  private static final int LONGEST_FADE_BLOCKS = 6;

  /** The five tones are reported only when their sequence has ended, so the report waits. */
  private static final int WAITING_BLOCKS = 60;

  private static final int KEPT = 256;

  private final DecoderContext context;
  private final float[] block = new float[BLOCK];
  private final ToneProbe common = new ToneProbe(SirenSignal.COMMON_TONE);
  private final List<ToneProbe> seconds =
      Stream.of(SirenSignal.values()).map(signal -> new ToneProbe(signal.tone())).toList();
  private final Deque<HeardPage> calls = new ArrayDeque<>();
  private final Deque<HeardTone> tones = new ArrayDeque<>();
  private Optional<ToneRun> run = Optional.empty();
  private Optional<ToneRun> ended = Optional.empty();
  private long blocks;
  private int held;

  private static final class ToneRun {
    final SirenSignal signal;
    final long first;
    long last;
    int steadyBlocks;
    final ToneProbe.PitchSum common = new ToneProbe.PitchSum();
    final ToneProbe.PitchSum own = new ToneProbe.PitchSum();

    ToneRun(SirenSignal signal, long first) {
      this.signal = signal;
      this.first = first;
      last = first;
    }

    Duration start() {
      return Durations.ofSeconds((first - 1) * BLOCK_SECONDS);
    }

    Duration length() {
      return Durations.ofSeconds((last - first + 1) * BLOCK_SECONDS);
    }

    boolean lasts(Duration time) {
      return (steadyBlocks + 1) * BLOCK_SECONDS >= Durations.seconds(time);
    }

    boolean startsASiren() {
      return lasts(CallOutCode.SHORTEST_DOUBLE_TONE)
          && Math.abs(common.offsetHertz()) <= SirenSignal.COMMON_SLACK_HERTZ
          && Math.abs(own.offsetHertz()) <= signal.slackHertz();
    }

    List<HeardTone> tones() {
      return List.of(tone(SirenSignal.COMMON_TONE, common), tone(signal.tone(), own));
    }

    private HeardTone tone(Frequency nominal, ToneProbe.PitchSum sum) {
      double hertz = Math.rint(10 * (nominal.hertz() + sum.offsetHertz())) / 10;
      return new HeardTone(new Frequency(hertz), start(), length());
    }
  }

  private SirenDecoder(DecoderContext context) {
    this.context = context;
  }

  static void connect(DecoderContext context) {
    var decoder = new SirenDecoder(context);
    context.connectVoice(decoder);
    context.observe(decoder);
  }

  @Override
  public void page(HeardPage page) {
    if (page.page().code() instanceof FiveToneCode code && code.series() == FiveToneSeries.ZVEI1) {
      keep(calls, page);
    }
  }

  @Override
  public void tone(HeardTone tone) {
    keep(tones, tone);
  }

  private static <T> void keep(Deque<T> latest, T item) {
    latest.add(item);
    if (latest.size() > KEPT) {
      latest.remove();
    }
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int from = 0; from < count; ) {
      int taken = Math.min(BLOCK - held, count - from);
      System.arraycopy(samples, from, block, held, taken);
      from += taken;
      held = (held + taken) % BLOCK;
      if (held == 0) {
        readBlock();
      }
    }
  }

  @Override
  public void finish() {
    endRun();
    report();
  }

  private void readBlock() {
    blocks++;
    float total = 0;
    for (int i = 0; i < BLOCK; i += 4) {
      total +=
          block[i] * block[i]
              + block[i + 1] * block[i + 1]
              + (block[i + 2] * block[i + 2] + block[i + 3] * block[i + 3]);
    }
    double share = common.energy(block) / total;
    if (share > LEAST_SHARE) {
      double best = LEAST_SHARE;
      int found = -1;
      for (int index = 0; index < seconds.size(); index++) {
        double second = seconds.get(index).energy(block) / total;
        found = second > best ? index : found;
        best = Math.max(best, second);
      }
      if (found >= 0 && share + best > LEAST_JOINT_SHARE) {
        follow(SirenSignal.values()[found], seconds.get(found));
      }
    }
    if (run.isPresent() && blocks - run.get().last > LONGEST_FADE_BLOCKS) {
      endRun();
    }
    if (ended.isPresent() && blocks - ended.get().last > WAITING_BLOCKS) {
      report();
    }
  }

  private void follow(SirenSignal signal, ToneProbe own) {
    ToneRun current = run.orElseGet(() -> new ToneRun(signal, blocks));
    run = Optional.of(current);
    if (current.signal != signal) {
      return;
    }
    if (current.last == blocks - 1) {
      current.steadyBlocks++;
      current.common.add(common);
      current.own.add(own);
    }
    current.last = blocks;
    if (current.lasts(CallOutCode.SHORTEST_DOUBLE_TONE) && counts(current)) {
      // Neither of the two is a long-tone page.
      context.markDecoded(current.start(), current.start().plus(current.length()));
    }
  }

  private void endRun() {
    Optional<ToneRun> whole = run.filter(this::counts);
    run = Optional.empty();
    if (whole.isPresent()) {
      report();
      ended = whole;
    }
  }

  /** After a call, one that is too short or too far off is reported too, as a sound. */
  private boolean counts(ToneRun tone) {
    return tone.startsASiren() || tone.lasts(NOTICEABLE) && callBefore(tone).isPresent();
  }

  private Optional<HeardPage> callBefore(ToneRun tone) {
    Duration earliest = tone.start().minus(CallOutCode.LISTENING);
    return calls.stream()
        .filter(page -> ToneRules.isWithin(page.start(), earliest, tone.start()))
        .reduce((one, later) -> later);
  }

  private void report() {
    ended.ifPresent(this::report);
    ended = Optional.empty();
  }

  private void report(ToneRun tone) {
    Duration start = tone.start();
    Duration earliest = start.minus(CallOutCode.LISTENING);
    Optional<HeardPage> call = callBefore(tone);
    if (call.isEmpty()
        || !tone.startsASiren()
        || !(call.get().page().code() instanceof FiveToneCode heard)
        || heard.digits().length() != 5) {
      context
          .listener()
          .sound(
              new HeardSound(
                  HeardSound.SoundKind.DOUBLE_TONE,
                  start,
                  tone.length(),
                  tone.tones().stream().map(HeardTone::frequency).toList(),
                  tone.tones()));
      return;
    }
    var code =
        new CallOutCode(new FiveToneCode(heard.series(), heard.digits()), Optional.of(tone.signal));
    List<HeardTone> before =
        tones.stream().filter(one -> ToneRules.isWithin(one.start(), earliest, start)).toList();
    Duration from = call.get().start();
    context
        .listener()
        .page(
            new HeardPage(
                Page.to(code),
                from,
                start.plus(tone.length()).minus(from),
                false,
                Optional.of(
                    new DoubleTone(
                        tone.tones(), ToneDetail.of(call.get()).orElseThrow(), before))));
  }
}
