package org.tonebench.signal.twotone;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;

/** Two tones in sequence, at any frequencies and timing. */
public final class TwoToneFormat implements PagingFormat {
  @Override
  public String keyword() {
    return TwoToneCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    PairReader.listen(context, keyword());
  }

  @Override
  public List<Page> samples() {
    return List.of(
        sample(410.8, 296.5, 1000, 0, 3000),
        sample(288.5, 296.5, 1000, 0, 1000),
        sample(787.5, 802.5, 1000, 250, 3000),
        sample(1153.4, 1285.8, 400, 0, 800),
        sample(3062, 282.2, 750, 0, 250));
  }

  @Override
  public List<String> aliases() {
    return List.of("2tone", "qc2", "qcii", "quickcall", "quickcallii");
  }

  @Override
  public Set<AddressPart> addressParts() {
    return Set.of(AddressPart.CHART, AddressPart.TIMING);
  }

  @Override
  public int capcodeWidth() {
    return 3;
  }

  private static Page sample(
      double first, double second, int firstMillis, int gapMillis, int secondMillis) {
    var timing =
        TwoToneTiming.unnamed(
            Duration.ofMillis(firstMillis),
            Duration.ofMillis(gapMillis),
            Duration.ofMillis(secondMillis),
            TwoToneTiming.DEFAULT.group());
    return Page.to(new TwoToneCode(new Frequency(first), new Frequency(second), timing));
  }
}
