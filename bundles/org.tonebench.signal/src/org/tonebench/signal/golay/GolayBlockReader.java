package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.nrz.DataFraming;
import org.tonebench.signal.nrz.SoftBits;

/** Reads the blocks of one transmission. What follows an address tells what kind of page it is. */
final class GolayBlockReader implements DataFraming.FrameReader {
  private static final int MAX_BLOCKS = 500;

  /** The address of a page whose end has not come yet; {@code index} is from 0 to 3. */
  private record OpenGolayPage(String digits, int index, Duration start) {}

  private final OptionalInt preamble;
  private final boolean inverted;
  private final Duration start;
  private final Consumer<HeardPage> pages;
  private final float[] slots = new float[GolayElements.BLOCK];
  private final List<Long> blocks = new ArrayList<>();
  private Optional<OpenGolayPage> call = Optional.empty();
  private Duration heardUntil;
  private int slotsHeld;
  private boolean dataDue;
  private boolean anyCall;

  GolayBlockReader(
      OptionalInt preamble, boolean inverted, Duration start, Consumer<HeardPage> pages) {
    this.preamble = preamble;
    this.inverted = inverted;
    this.start = start;
    this.pages = pages;
    heardUntil = start;
  }

  /** For a transmission that was found by the comma of its first address. */
  GolayBlockReader afterComma(boolean first) {
    for (slotsHeld = 0; slotsHeld < GolayElements.COMMA; slotsHeld++) {
      slots[slotsHeld] = first == (slotsHeld % 2 == 0) ? 1 : -1;
    }
    return this;
  }

  @Override
  public boolean read(SoftBits bits) {
    while (bits.has(GolayElements.BLOCK - slotsHeld)) {
      Duration blockStart = bits.time();
      double noise = bits.noise();
      for (int slot = slotsHeld; slot < GolayElements.BLOCK; slot++) {
        slots[slot] = bits.next();
      }
      slotsHeld = 0;
      GolayBlockContent content =
          new GolayBlockDecoder(slots, noise, bits.isDistorted()).decode(dataDue, call.isPresent());
      if (content instanceof GolayBlockContent.EmptyBlock) {
        finish();
        return false;
      }
      if (content instanceof GolayBlockContent.MessageData data) {
        takeData(data, bits.time());
      } else if (content instanceof GolayBlockContent.AddressPair pair) {
        takePair(pair, blockStart, bits.time());
      } else {
        finish();
      }
      heardUntil = bits.time();
    }
    return true;
  }

  @Override
  public Optional<DataFraming.DataSpan> proven() {
    return anyCall || preamble.isPresent()
        ? Optional.of(new DataFraming.DataSpan(start, heardUntil))
        : Optional.empty();
  }

  /**
   * With no data and no activation code, a page is tone only; its last two functions have no digit
   * of their own.
   */
  @Override
  public void finish() {
    call.ifPresent(
        open ->
            report(
                open,
                !blocks.isEmpty()
                    ? 5 + open.index()
                    : open.index() < 2 ? (9 + open.index()) % 10 : 1 + open.index(),
                heardUntil));
    dataDue = false;
  }

  private void takeData(GolayBlockContent.MessageData data, Duration end) {
    heardUntil = end;
    if (call.isPresent()) {
      blocks.add(data.checksumValid() ? data.block().bits() : GolayText.LOST);
    }
    dataDue = data.checksumValid() && data.block().continues();
    if (data.checksumValid() && !dataDue || blocks.size() == MAX_BLOCKS) {
      finish();
    }
  }

  private void takePair(GolayBlockContent.AddressPair pair, Duration blockStart, Duration end) {
    if (pair.isControl(AddressWords.ACTIVATION) && blocks.isEmpty()) {
      call.ifPresent(open -> report(open, 1 + open.index(), end));
    }
    finish();
    boolean firstInverted = !AddressWords.FIRST_WORDS.contains(pair.first());
    boolean secondInverted = pair.second() > AddressWords.ALL_ONES / 2;
    var words =
        new AddressWords(
            preamble,
            AddressWords.inverted(pair.first(), firstInverted),
            AddressWords.inverted(pair.second(), secondInverted));
    if (words.fault().isEmpty()) {
      call =
          Optional.of(
              new OpenGolayPage(
                  words.digits(),
                  (firstInverted ? 2 : 0) + (secondInverted ? 1 : 0),
                  anyCall ? blockStart : start));
      anyCall = true;
    }
  }

  private void report(OpenGolayPage open, int functionDigit, Duration end) {
    var detail = new GolayDetail(blocks, dataDue);
    DisplayKind display = detail.likelyDisplay();
    var page =
        new Page(new GolayCode(open.digits(), functionDigit, display), detail.message(display));
    pages.accept(
        new HeardPage(page, open.start(), end.minus(open.start()), inverted, Optional.of(detail)));
    call = Optional.empty();
    blocks.clear();
  }
}
