package org.tonebench.signal.radio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.signal.dtmf.DtmfFormat;
import org.tonebench.signal.fivetone.FiveToneFormat;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.golay.GolayFormat;
import org.tonebench.signal.hsc.HscFormat;
import org.tonebench.signal.metro.MetroFormat;
import org.tonebench.signal.nec.NecFormat;
import org.tonebench.signal.pocsag.PocsagFormat;
import org.tonebench.signal.pulse.PulseFormat;
import org.tonebench.signal.reach.ReachFormat;
import org.tonebench.signal.twotone.LongToneFormat;
import org.tonebench.signal.twotone.TwoToneFormat;

/** The one list of paging formats. */
public final class PagingFormats {
  private static final List<PagingFormat> ALL =
      List.of(
          new TwoToneFormat(),
          new LongToneFormat(),
          new ReachFormat(),
          new FiveToneFormat(),
          new DtmfFormat(),
          new PulseFormat(),
          new HscFormat(),
          new PocsagFormat(),
          new GolayFormat(),
          new NecFormat(),
          new MetroFormat());

  private PagingFormats() {}

  public static List<PagingFormat> all() {
    return ALL;
  }

  /** The format with this address keyword, in any letter case. */
  public static Optional<PagingFormat> find(String keyword) {
    for (PagingFormat format : ALL) {
      if (format.keyword().equalsIgnoreCase(keyword)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, but refuses an unknown keyword. */
  public static PagingFormat named(String keyword) {
    return find(keyword)
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no format '"
                        + keyword
                        + "'; there are "
                        + ALL.stream()
                            .map(PagingFormat::keyword)
                            .collect(Collectors.joining(", "))));
  }
}
