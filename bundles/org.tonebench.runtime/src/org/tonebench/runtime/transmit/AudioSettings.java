package org.tonebench.runtime.transmit;

import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.render.RenderedSignal;

/**
 * How a key-up becomes samples on this host.
 *
 * @param level the peak of a paging tone, against full scale
 * @param inverted whether the wiring turns data upside down, so that it is sent so
 */
public record AudioSettings(int rate, Decibels level, boolean inverted) {
  /** The level of all other audio that Tonebench makes. */
  public static final Decibels USUAL_LEVEL = new Decibels(20 * Math.log10(RenderedSignal.PEAK));

  /** Above this, a tone and a guard together would clip. */
  public static final Decibels HIGHEST_WITH_GUARD = new Decibels(-1.5);

  /**
   * @throws Refusal if the rate is too low for it
   */
  AudioClip render(Transmission keyUp) {
    AudioClip audio =
        RadioLink.render(new Transmission(keyUp.parts(), keyUp.guard(), inverted), rate);
    return new ScaledAudio(audio, (float) Math.pow(10, (level.value() - USUAL_LEVEL.value()) / 20));
  }

  private record ScaledAudio(AudioClip audio, float gain) implements AudioClip {
    @Override
    public int sampleRate() {
      return audio.sampleRate();
    }

    @Override
    public long length() {
      return audio.length();
    }

    @Override
    public SampleStream open() {
      SampleStream samples = audio.open();
      return into -> {
        int count = samples.read(into);
        for (int at = 0; at < count; at++) {
          into[at] *= gain;
        }
        return count;
      };
    }
  }
}
