package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.DataReceiver;
import org.tonebench.signal.nrz.ExactBits;

/** Motorola's Golay Sequential Code. */
public final class GolayFormat implements PagingFormat {

  @Override
  public String keyword() {
    return GolayCode.FORMAT;
  }

  @Override
  public List<Page> samples() {
    return List.of(
        sample("954853", 9, DisplayKind.UNSPECIFIED, ""),
        sample("010362", 3, DisplayKind.UNSPECIFIED, ""),
        sample("123456", 5, DisplayKind.NUMERIC, "555-1234"),
        sample("999999", 8, DisplayKind.ALPHA, "CALL 555-1234"),
        sample("N23456", 0, DisplayKind.UNSPECIFIED, ""));
  }

  @Override
  public void listen(DecoderContext context) {
    framings().forEach(framing -> DataReceiver.connect(context, framing));
  }

  @Override
  public Signal pack(List<Page> pages) {
    return GolayBurst.signal(pages);
  }

  @Override
  public List<HeardPage> read(SignalSegment.Levels levels, Duration start) {
    return levels.baud() != GolayElements.BAUD
        ? List.of()
        : framings().stream()
            .flatMap(framing -> ExactBits.read(levels, start, framing).stream())
            .sorted(Comparator.comparing(HeardPage::start))
            .toList();
  }

  @Override
  public List<String> aliases() {
    return List.of("gsc");
  }

  @Override
  public Set<AddressPart> addressParts() {
    return Set.of(AddressPart.FUNCTION, AddressPart.DISPLAY);
  }

  @Override
  public int capcodeWidth() {
    return 6;
  }

  private static List<DataFraming> framings() {
    var mute = new MuteFraming();
    return List.of(new SaverFraming(mute), mute, new LeadInFraming(true), new LeadInFraming(false));
  }

  private static Page sample(String digits, int function, DisplayKind display, String message) {
    return new Page(new GolayCode(digits, function, display), message);
  }
}
