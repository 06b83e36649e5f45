package org.tonebench.signal.pocsag;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.format.BatchFraming;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.nrz.DataReceiver;
import org.tonebench.signal.nrz.ExactBits;

/** POCSAG, at all three rates at once. */
public final class PocsagFormat implements PagingFormat {
  /** Networks leave 1 to 3 s before the text of an Express-Alarm. */
  private static final Duration BEFORE_TEXT = Duration.ofSeconds(1);

  @Override
  public String keyword() {
    return PocsagCode.FORMAT;
  }

  @Override
  public List<Page> samples() {
    return List.of(
        sample(1_234_567, 1, 512, DisplayKind.NUMERIC, "555-1234"),
        sample(200_208, 4, 1200, DisplayKind.ALPHA, "Fire at 12 Elm St"),
        sample(13, 1, 2400, DisplayKind.ALPHA, "Call the office"),
        sample(PocsagCode.MAX_RIC, 2, 1200, DisplayKind.UNSPECIFIED, ""));
  }

  @Override
  public void listen(DecoderContext context) {
    PocsagCode.BAUDS.forEach(baud -> DataReceiver.connect(context, new PocsagFraming(baud)));
  }

  /** The pages of an Express-Alarm go out bare, and the text that they share follows once. */
  @Override
  public Signal pack(List<Page> pages) {
    List<Signal> signals = new ArrayList<>();
    List<Page> waiting = new ArrayList<>();
    for (int at = 0; at < pages.size(); at++) {
      Page page = pages.get(at);
      Optional<Page> text = textOf(page);
      waiting.add(text.isPresent() ? Page.to(page.code()) : page);
      if (text.isPresent() && (at + 1 == pages.size() || !textOf(pages.get(at + 1)).equals(text))) {
        signals.addAll(
            List.of(bursts(waiting), Signal.silence(BEFORE_TEXT), bursts(List.of(text.get()))));
        waiting.clear();
      }
    }
    if (!waiting.isEmpty()) {
      signals.add(bursts(waiting));
    }
    return Signal.join(signals);
  }

  private static Optional<Page> textOf(Page page) {
    return page.message().isEmpty()
        ? Optional.empty()
        : page.code().messageAddress().map(code -> new Page(code, page.message()));
  }

  /** Neighbours of one baud rate share a preamble. */
  private static Signal bursts(List<Page> pages) {
    List<Signal> bursts = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= pages.size(); end++) {
      if (end == pages.size()
          || PocsagBurst.code(pages.get(end)).baud() != PocsagBurst.code(pages.get(first)).baud()) {
        bursts.add(PocsagBurst.of(pages.subList(first, end)).signal());
        first = end;
      }
    }
    return Signal.join(bursts);
  }

  @Override
  public List<HeardPage> read(SignalSegment.Levels levels, Duration start) {
    return PocsagCode.BAUDS.contains((int) levels.baud())
        ? ExactBits.read(levels, start, new PocsagFraming((int) levels.baud()))
        : List.of();
  }

  @Override
  public Set<AddressPart> addressParts() {
    return Set.of(AddressPart.FUNCTION, AddressPart.FUNCTION_LETTER, AddressPart.DISPLAY);
  }

  @Override
  public String capcodeName() {
    return "RIC";
  }

  @Override
  public int capcodeWidth() {
    return PocsagCode.RIC_DIGITS;
  }

  @Override
  public OptionalInt highestCapcode() {
    return OptionalInt.of(PocsagCode.MAX_RIC);
  }

  @Override
  public String firstCapcode() {
    return "1000000";
  }

  @Override
  public List<Integer> bauds() {
    return PocsagCode.BAUDS;
  }

  @Override
  public Optional<BatchFraming> batches() {
    return Optional.of(new PocsagBatches());
  }

  private static Page sample(int ric, int function, int baud, DisplayKind display, String message) {
    return new Page(new PocsagCode(ric, OptionalInt.of(function), baud, display), message);
  }
}
