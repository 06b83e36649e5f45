package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.StreamDecoder;

/**
 * The front end that all tone decoders share: one spectrum every 8 ms. While there is only noise,
 * or one settled tone, it looks at every third frame, and goes back when that changes.
 */
public final class SpectrumStream implements StreamDecoder {
  /** A {@link PeakFollower} must measure a peak before it is this many samples old. */
  public static final int LONGEST_RUN = 6 * DecoderContext.VOICE_RATE;

  private static final int HOP = 64;
  private static final int IDLE_HOPS = 3;

  /**
   * The samples needed after a frame's centre: its second half, and the margin of {@link
   * ToneMeter}.
   */
  private static final int AHEAD = SpectrumFrame.WIDTH / 2 + ToneMeter.MARGIN;

  private static final int PIECE = 4096;
  private static final int SETTLED_FRAMES = 16;
  private static final double SAME_HERTZ = 10;
  private static final int DATA_SKIP = 12 * HOP;
  private final DecoderContext context;
  private final RecentSamples recent = new RecentSamples();
  private final SpectrumFrame frame = new SpectrumFrame();
  private final ToneMeter meter = new ToneMeter(recent);
  private final List<PeakFollower> followers = new ArrayList<>();
  private final LoudnessScale loudness = new LoudnessScale();
  private final PeakHistory history = new PeakHistory(HOP);
  private long next;
  private long followed = -HOP;
  private long alertUntil;
  private long nextDecodedCheck;
  private int unchanged;
  private double lastPower;
  private double lastHertz;

  private SpectrumStream(DecoderContext context) {
    this.context = context;
    context.connectVoice(this);
  }

  /** The scanner's one front end. */
  public static SpectrumStream of(DecoderContext context) {
    return context.shared(SpectrumStream.class, SpectrumStream::new);
  }

  public void add(PeakFollower follower) {
    followers.add(follower);
  }

  /** Measures tones exactly in the samples that the frames came from. */
  public ToneMeter meter() {
    return meter;
  }

  public LoudnessScale loudness() {
    return loudness;
  }

  public PeakHistory history() {
    return history;
  }

  RecentSamples recent() {
    return recent;
  }

  public static double seconds(long sample) {
    return (double) sample / DecoderContext.VOICE_RATE;
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int offset = 0; offset < count; offset += PIECE) {
      recent.add(samples, offset, Math.min(PIECE, count - offset));
      while (next + AHEAD <= recent.end()) {
        step();
      }
    }
  }

  @Override
  public void finish() {
    accept(new float[3 * AHEAD], 3 * AHEAD);
    followers.forEach(PeakFollower::finish);
  }

  private void step() {
    if (next >= nextDecodedCheck && skipsData()) {
      return;
    }
    frame.look(recent, next);
    boolean changed = frame.isTonal() ? !resemblesLast() : lastPower > 0;
    if (changed && next > followed + HOP) {
      alertUntil = next;
      next = followed + HOP;
      return;
    }
    boolean busy = deliver();
    unchanged = changed ? 0 : unchanged + 1;
    if (changed) {
      lastPower = frame.isTonal() ? frame.power(0) : 0;
      lastHertz = frame.hertz(0);
    }
    boolean closely = next < alertUntil || (busy || frame.isTonal()) && unchanged < SETTLED_FRAMES;
    next += closely ? HOP : IDLE_HOPS * HOP;
  }

  private boolean resemblesLast() {
    return frame.power(0) > 0.5 * lastPower
        && frame.power(0) < 2 * lastPower
        && frame.power(1) < 0.2 * frame.power(0)
        // A twisted DTMF key is no settled tone, and its brief pause must not be skipped.
        && (frame.power(1) < 0.02 * frame.power(0) || frame.power(1) < 10 * frame.noise())
        && Math.abs(frame.hertz(0) - lastHertz) < SAME_HERTZ;
  }

  /** Data holds no tones, and its many peaks are costly to follow. */
  private boolean skipsData() {
    nextDecodedCheck = next + DATA_SKIP;
    if (!context.isDecoded(
        MeasuredTone.time(seconds(next)), MeasuredTone.time(seconds(next + 2 * DATA_SKIP)))) {
      return false;
    }
    frame.blank(next);
    deliver();
    lastPower = 0;
    next += DATA_SKIP;
    followed = next - HOP;
    return true;
  }

  private boolean deliver() {
    loudness.hear(frame.loudness(), next - followed);
    history.add(frame);
    boolean busy = false;
    for (int at = 0; at < followers.size(); at++) {
      busy |= followers.get(at).follow(frame);
    }
    followed = next;
    return busy;
  }
}
