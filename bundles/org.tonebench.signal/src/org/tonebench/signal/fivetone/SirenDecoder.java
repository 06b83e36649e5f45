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

/** Finds a siren's double tone, and reports it with the ZVEI code that was sent last before it. */
final class SirenDecoder implements StreamDecoder, DecoderListener {
  private static final int BLOCK = 200;
  private static final double BLOCK_SECONDS = (double) BLOCK / DecoderContext.VOICE_RATE;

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

  /** One frequency's strength in a block, and how its phase turns from block to block. */
  private static final class ToneProbe {
    private final double step;
    private final float[] cosines = new float[BLOCK];
    private final float[] sines = new float[BLOCK];
    private float real;
    private float imaginary;
    private float lastReal;
    private float lastImaginary;

    ToneProbe(Frequency tone) {
      step = 2 * Math.PI * tone.hertz() / DecoderContext.VOICE_RATE;
      for (int i = 0; i < BLOCK; i++) {
        cosines[i] = (float) Math.cos(step * i);
        sines[i] = (float) Math.sin(step * i);
      }
    }

    double energy(float[] samples) {
      float evenReal = 0;
      float evenImaginary = 0;
      float oddReal = 0;
      float oddImaginary = 0;
      for (int i = 0; i < BLOCK; i += 2) {
        evenReal += samples[i] * cosines[i];
        evenImaginary -= samples[i] * sines[i];
        oddReal += samples[i + 1] * cosines[i + 1];
        oddImaginary -= samples[i + 1] * sines[i + 1];
      }
      lastReal = real;
      lastImaginary = imaginary;
      real = evenReal + oddReal;
      imaginary = evenImaginary + oddImaginary;
      return 2.0 * (real * real + imaginary * imaginary) / BLOCK;
    }

    double offsetHertz() {
      double turn = Math.atan2(imaginary, real) - Math.atan2(lastImaginary, lastReal);
      return Math.IEEEremainder(turn - step * BLOCK, 2 * Math.PI) / (2 * Math.PI * BLOCK_SECONDS);
    }
  }

  private static final class ToneRun {
    final SirenSignal signal;
    final long first;
    long last;
    int steadyBlocks;
    double commonOffsets;
    double ownOffsets;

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

    boolean startsASiren() {
      return (steadyBlocks + 1) * BLOCK_SECONDS
              >= Durations.seconds(CallOutCode.SHORTEST_DOUBLE_TONE)
          && Math.abs(commonOffsets / steadyBlocks) <= SirenSignal.COMMON_SLACK_HERTZ
          && Math.abs(ownOffsets / steadyBlocks) <= signal.slackHertz();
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
      current.commonOffsets += common.offsetHertz();
      current.ownOffsets += own.offsetHertz();
    }
    current.last = blocks;
    if (current.startsASiren()) {
      // Neither of the two is a long-tone page.
      context.markDecoded(current.start(), current.start().plus(current.length()));
    }
  }

  private void endRun() {
    Optional<ToneRun> whole = run.filter(ToneRun::startsASiren);
    run = Optional.empty();
    if (whole.isPresent()) {
      report();
      ended = whole;
    }
  }

  private void report() {
    ended.ifPresent(this::report);
    ended = Optional.empty();
  }

  private void report(ToneRun tone) {
    Duration start = tone.start();
    Duration earliest = start.minus(CallOutCode.LISTENING);
    Optional<HeardPage> call =
        calls.stream()
            .filter(page -> ToneRules.isWithin(page.start(), earliest, start))
            .reduce((one, later) -> later);
    if (call.isEmpty()
        || !(call.get().page().code() instanceof FiveToneCode heard)
        || heard.digits().length() != 5) {
      context
          .listener()
          .sound(
              new HeardSound(
                  HeardSound.SoundKind.DOUBLE_TONE,
                  start,
                  tone.length(),
                  List.of(SirenSignal.COMMON_TONE, tone.signal.tone()),
                  List.of()));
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
                Optional.of(new DoubleTone(start, tone.length(), before))));
  }
}
