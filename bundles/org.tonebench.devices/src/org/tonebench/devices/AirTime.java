package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/**
 * How long one call holds the channel.
 *
 * @param keyUp carrier before the first page
 * @param signal the pages with their gaps, repeats and alerts; one with no public waveform takes no
 *     time
 * @param talk the voice message, if all of the talk time is used
 * @param codes what is paged, in order
 */
public record AirTime(Duration keyUp, Duration signal, Duration talk, List<PagerCode> codes) {
  /** Measures key-ups that have no voice in them. */
  public static AirTime of(List<Transmission> sent) {
    Duration keyUp = Duration.ZERO;
    Duration whole = Duration.ZERO;
    for (Transmission each : sent) {
      Signal signal =
          RadioLink.signal(
              Transmission.of(each.parts().stream().filter(AirTime::hasWaveform).toList()));
      whole = whole.plus(signal.length());
      if (!each.parts().isEmpty()
          && each.parts().get(0) instanceof Signal first
          && first.segments().stream().allMatch(SignalSegment.Silence.class::isInstance)) {
        keyUp = keyUp.plus(first.length());
      }
    }
    List<PagerCode> codes =
        sent.stream().flatMap(each -> each.pages().stream()).map(Page::code).toList();
    return new AirTime(keyUp, whole.minus(keyUp), Duration.ZERO, codes);
  }

  /** Followed by a voice message, with whatever the last page's format sends around one. */
  public AirTime thenTalk(Duration time) {
    return new AirTime(keyUp, signal.plus(framing()), time, codes);
  }

  /** Whether the last page opens a loudspeaker. */
  public boolean takesVoice() {
    return !talk.isZero()
        || !framing().isZero()
        || !codes.isEmpty() && !codes.get(codes.size() - 1).tones().isEmpty();
  }

  public Duration total() {
    return keyUp.plus(signal).plus(talk);
  }

  private Duration framing() {
    return codes.isEmpty()
        ? Duration.ZERO
        : codes.get(codes.size() - 1).framed(Signal.silence(Duration.ZERO)).length();
  }

  private static boolean hasWaveform(KeyUpPart part) {
    return !(part instanceof Page page) || page.code().whyNoAudio().isEmpty();
  }

  /**
   * A Morse ID that follows the first call after each interval, and is not part of a call's own air
   * time.
   */
  public record StationId(Duration length, Duration interval) {}
}
