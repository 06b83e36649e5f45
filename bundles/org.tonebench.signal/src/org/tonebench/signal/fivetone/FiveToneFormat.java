package org.tonebench.signal.fivetone;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.track.Phrases;

/** 5/6-tone in every series. */
public final class FiveToneFormat implements Format {
  @Override
  public String keyword() {
    return FiveToneCode.FORMAT;
  }

  @Override
  public void listen(Tuner tuner) {
    Phrases.of(tuner).add(new FiveToneReader());
  }

  @Override
  public List<Page> samples() {
    Stream<FiveToneCode> variants =
        Stream.of(
            new FiveToneCode(Series.EIA, "12393", OptionalInt.of(1), true),
            new FiveToneCode(Series.CCIR, "456AA"),
            new FiveToneCode(Series.ZVEI1, "87650").withXTone(new Frequency(970)),
            new FiveToneCode(Series.EURO, "123456"));
    // The repeat tone, the group tone and the digit 1 tell apart the series that share digits.
    Stream<FiveToneCode> everySeries =
        Stream.of(Series.values())
            .map(series -> new FiveToneCode(series, series.has(Series.GROUP) ? "1007A" : "10072"));
    return Stream.concat(variants, everySeries).map(Page::to).toList();
  }
}
