package org.tonebench.signal.render;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;

/** A signal with its guard as audio. A guard's tail keeps the carrier on after the signal. */
public record RenderedSignal(Signal signal, Optional<Guard> guard, int sampleRate)
    implements AudioClip {
  /** The peak of tones and data, where 1 is full scale. */
  public static final float PEAK = SignalRenderer.LEVEL;

  public static final int LOWEST_RATE = 8000;
  public static final int HIGHEST_RATE = 96_000;
  private static final Duration LONGEST = Duration.ofHours(1);

  /**
   * Refuses a signal of over an hour, a rate outside 8 to 96 kHz, and one too low for the signal.
   */
  public RenderedSignal {
    requireRate(sampleRate);
    if (signal.length().compareTo(LONGEST) > 0) {
      throw new Refusal(
          "this transmission would last "
              + Decimals.text(Durations.seconds(signal.length()) / 60, 0, 1)
              + " min; the limit for audio is 1 hour");
    }
    if (signal.highestHertz() * 2 >= sampleRate) {
      throw new Refusal(
          "a tone of "
              + new Frequency(signal.highestHertz())
              + " does not fit in audio of "
              + sampleRate
              + " samples a second");
    }
  }

  /** Refuses a sample rate outside 8 to 96 kHz. */
  public static void requireRate(int rate) {
    if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
      throw new Refusal(
          "the sample rate must be from "
              + LOWEST_RATE
              + " to "
              + HIGHEST_RATE
              + " Hz, not "
              + rate);
    }
  }

  @Override
  public long length() {
    return Math.round(Durations.seconds(withTail().length()) * sampleRate);
  }

  @Override
  public SampleStream open() {
    return new SignalRenderer(withTail(), guard, sampleRate);
  }

  /** All the samples at once. */
  public float[] toArray() {
    float[] samples = new float[Math.toIntExact(length())];
    open().read(samples);
    return samples;
  }

  private Signal withTail() {
    return guard.isEmpty()
        ? signal
        : Signal.join(List.of(signal, Signal.silence(guard.get().tail())));
  }
}
