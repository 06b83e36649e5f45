package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.format.Decoder;
import org.tonebench.signal.format.Tuner;

/**
 * The front end that all tone decoders share: one spectrum every 8 ms. While nothing stands out of
 * the noise it looks at every third frame only, and goes back when something does.
 */
public final class Spectra implements Decoder {
  /** A follower must measure what it follows before it is this many samples old. */
  public static final int LONGEST_RUN = 6 * Tuner.VOICE_RATE;

  private static final int HOP = 64;
  private static final int IDLE_HOPS = 3;

  /** The samples that must have come after a frame: its own second half, and the meter's margin. */
  private static final int AHEAD = Frame.WIDTH / 2 + ToneMeter.MARGIN;

  private static final int PIECE = 4096;
  private final History history = new History();
  private final Frame frame = new Frame();
  private final ToneMeter meter = new ToneMeter(history);
  private final List<Follower> followers = new ArrayList<>();
  private long next;
  private long followed = -HOP;
  private long alertUntil;

  private Spectra(Tuner tuner) {
    tuner.connectVoice(this);
  }

  /** The scanner's one front end. */
  public static Spectra of(Tuner tuner) {
    return tuner.shared(Spectra.class, Spectra::new);
  }

  public void add(Follower follower) {
    followers.add(follower);
  }

  /** Measures tones exactly in the samples that the frames came from. */
  public ToneMeter meter() {
    return meter;
  }

  public static double seconds(long sample) {
    return (double) sample / Tuner.VOICE_RATE;
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int offset = 0; offset < count; offset += PIECE) {
      history.add(samples, offset, Math.min(PIECE, count - offset));
      while (next + AHEAD <= history.end()) {
        step();
      }
    }
  }

  @Override
  public void finish() {
    accept(new float[3 * AHEAD], 3 * AHEAD);
    followers.forEach(Follower::finish);
  }

  private void step() {
    frame.look(history, next);
    boolean busy = frame.isTonal();
    if (busy && next > followed + HOP) {
      alertUntil = next;
      next = followed + HOP;
      return;
    }
    for (int at = 0; at < followers.size(); at++) {
      busy |= followers.get(at).follow(frame);
    }
    followed = next;
    next += busy || next < alertUntil ? HOP : IDLE_HOPS * HOP;
  }
}
