package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.track.SequenceCollector;

/** 5/6-tone in every series. */
public final class FiveToneFormat implements PagingFormat {
  /** These have another series' digits, so their pages are decoded under that one's name. */
  private static final Set<FiveToneSeries> SOUND_LIKE_OTHERS =
      Set.of(FiveToneSeries.PDZVEI, FiveToneSeries.CCIR2, FiveToneSeries.PCCIR);

  @Override
  public String keyword() {
    return FiveToneCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    SequenceCollector.of(context).add(new FiveToneReader());
    SirenDecoder.connect(context);
  }

  @Override
  public List<Page> samples() {
    Stream<FiveToneCode> variants =
        Stream.of(
            new FiveToneCode(FiveToneSeries.EIA, "12393", OptionalInt.of(1), true),
            new FiveToneCode(FiveToneSeries.CCIR, "456AA"),
            new FiveToneCode(FiveToneSeries.ZVEI1, "87650").withXTone(new Frequency(970)),
            new FiveToneCode(FiveToneSeries.CCIR, "37114").withToneLength(Duration.ofMillis(20)),
            new FiveToneCode(FiveToneSeries.EURO, "123456"));
    // The repeat tone, the group tone and the digit 1 tell apart the series that share digits.
    Stream<FiveToneCode> everySeries =
        Stream.of(FiveToneSeries.values())
            .filter(series -> !SOUND_LIKE_OTHERS.contains(series))
            .map(
                series ->
                    new FiveToneCode(series, series.has(FiveToneSeries.GROUP) ? "1007A" : "10072"));
    return Stream.concat(variants, everySeries).map(Page::to).toList();
  }

  @Override
  public List<String> aliases() {
    return List.of("5tone", "56tone");
  }

  @Override
  public Set<AddressPart> addressParts() {
    return Set.of(AddressPart.CHART);
  }

  @Override
  public int capcodeWidth() {
    return 5;
  }

  @Override
  public String firstCapcode() {
    return "10000";
  }

  @Override
  public Optional<String> findSeries(String name) {
    return FiveToneSeries.find(name).map(FiveToneSeries::toString);
  }
}
