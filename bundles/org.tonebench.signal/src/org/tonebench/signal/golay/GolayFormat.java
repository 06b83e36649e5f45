package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Segment;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.nrz.DataReceiver;
import org.tonebench.signal.nrz.ExactBits;
import org.tonebench.signal.nrz.Framing;

/** Motorola's Golay Sequential Code. */
public final class GolayFormat implements Format {

  @Override
  public String keyword() {
    return GolayCode.FORMAT;
  }

  @Override
  public List<Page> samples() {
    return List.of(
        sample("954853", 9, Display.UNSPECIFIED, ""),
        sample("010362", 3, Display.UNSPECIFIED, ""),
        sample("123456", 5, Display.NUMERIC, "555-1234"),
        sample("999999", 8, Display.ALPHA, "CALL 555-1234"),
        sample("N23456", 0, Display.UNSPECIFIED, ""));
  }

  @Override
  public void listen(Tuner tuner) {
    framings().forEach(framing -> DataReceiver.connect(tuner, framing));
  }

  @Override
  public Signal pack(List<Page> pages) {
    return GolayBurst.signal(pages);
  }

  @Override
  public List<HeardPage> read(Segment.Levels levels, Duration start) {
    return levels.baud() != Slots.BAUD
        ? List.of()
        : framings().stream()
            .flatMap(framing -> ExactBits.read(levels, start, framing).stream())
            .sorted(Comparator.comparing(HeardPage::start))
            .toList();
  }

  private static List<Framing> framings() {
    var mute = new MuteFraming();
    return List.of(new SaverFraming(mute), mute, new LeadInFraming(true), new LeadInFraming(false));
  }

  private static Page sample(String digits, int function, Display display, String message) {
    return new Page(new GolayCode(digits, function, display), message);
  }
}
