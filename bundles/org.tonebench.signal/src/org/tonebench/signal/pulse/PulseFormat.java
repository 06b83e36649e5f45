package org.tonebench.signal.pulse;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.track.SequenceCollector;

/** Dial pulses. */
public final class PulseFormat implements PagingFormat {
  @Override
  public String keyword() {
    return PulseCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    SequenceCollector.of(context).add(new PulseReader());
  }

  @Override
  public List<Page> samples() {
    var brisk =
        new PulseTiming(
            Duration.ofMillis(67),
            Duration.ofMillis(33),
            Duration.ofMillis(300),
            Duration.ofMillis(400),
            Duration.ofSeconds(3));
    return List.of(
        Page.to(new PulseCode(new Frequency(2805), "4721")),
        Page.to(new PulseCode(new Frequency(1500), "109", brisk)));
  }

  @Override
  public String firstCapcode() {
    return "2222";
  }
}
