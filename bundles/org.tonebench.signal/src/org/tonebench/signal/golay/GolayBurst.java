package org.tonebench.signal.golay;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.display.MessageRefusals;
import org.tonebench.signal.nrz.LevelWriter;

/** Lays pages out on the air, in their order; neighbours with one preamble share a batch. */
final class GolayBurst {
  static final int BATCH_BLOCKS = 16;

  private static final Duration ALERT_TIME = Duration.ofSeconds(2);

  private GolayBurst() {}

  static Signal signal(List<Page> pages) {
    var out = new LevelWriter();
    int next = 0;
    while (next < pages.size()) {
      int end = endOfBatch(pages, next);
      write(out, pages.subList(next, end));
      next = end;
    }
    return out.signal(GolayElements.BAUD);
  }

  /** Time for the pager's alert, the speech, then the code that mutes the pager again. */
  static Signal framed(Signal voice) {
    var mute = new LevelWriter();
    GolayElements.control(mute, AddressWords.ACTIVATION);
    return Signal.join(List.of(Signal.silence(ALERT_TIME), voice, mute.signal(GolayElements.BAUD)));
  }

  private static int endOfBatch(List<Page> pages, int first) {
    int end = first + 1;
    int blocksUsed = 1 + blocks(pages.get(first)).size();
    while (end < pages.size()
        && blocksUsed < BATCH_BLOCKS
        && share(pages.get(first), pages.get(end))) {
      blocksUsed += 1 + blocks(pages.get(end++)).size();
    }
    return end;
  }

  private static boolean share(Page one, Page other) {
    return !code(one).isVoice()
        && !code(other).isVoice()
        && words(one).preamble().equals(words(other).preamble());
  }

  private static void write(LevelWriter out, List<Page> pages) {
    OptionalInt preamble = words(pages.get(0)).preamble();
    boolean batch = pages.size() > 1 && preamble.isPresent();
    if (preamble.isPresent()) {
      GolayElements.preamble(
          out, AddressWords.inverted(AddressWords.PREAMBLES.get(preamble.getAsInt()), batch));
      GolayElements.control(out, AddressWords.START);
    } else {
      GolayElements.leadIn(out, GolayElements.LEAD_IN);
    }
    int end = out.count() + BATCH_BLOCKS * GolayElements.BLOCK;
    for (Page page : pages) {
      int index = code(page).addressIndex();
      AddressWords words = words(page);
      GolayElements.pair(
          out,
          AddressWords.inverted(words.first(), index >= 2),
          AddressWords.inverted(words.second(), index % 2 == 1));
      blocks(page).forEach(block -> GolayElements.rows(out, block.rows()));
      if (code(page).isVoice()) {
        GolayElements.control(out, AddressWords.ACTIVATION);
      }
    }
    if (batch) {
      out.reversals(true, end - out.count());
    }
  }

  static List<DataBlock> blocks(Page page) {
    GolayCode code = code(page);
    if (code.carriesMessage()) {
      return GolayText.encode(page.message(), code.display());
    }
    MessageRefusals.requireNone(
        page.message(), code.text(), "only functions 5 to 8 are data pages");
    return List.of();
  }

  private static AddressWords words(Page page) {
    return AddressWords.of(code(page).digits());
  }

  private static GolayCode code(Page page) {
    return (GolayCode) page.code();
  }
}
