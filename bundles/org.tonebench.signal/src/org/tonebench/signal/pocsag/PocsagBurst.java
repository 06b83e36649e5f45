package org.tonebench.signal.pocsag;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.nrz.LevelWriter;

/**
 * One POCSAG transmission: a preamble, then as many batches as its pages need, in their order.
 *
 * @param pages to POCSAG codes of one baud rate
 * @param frame where present, every address goes in this frame, which is wrong for most pagers
 */
public record PocsagBurst(List<Page> pages, int preambleBits, OptionalInt frame) {
  /** The least that the standard allows: one batch and one word. */
  public static final int PREAMBLE_BITS = 576;

  public PocsagBurst {
    pages = List.copyOf(pages);
    if (pages.stream().map(page -> code(page).baud()).distinct().count() != 1) {
      throw new IllegalArgumentException("a burst holds pages of one baud rate");
    }
    if (preambleBits < 0 || preambleBits > 100 * PREAMBLE_BITS) {
      throw new Refusal(
          "a POCSAG preamble has 0 to " + 100 * PREAMBLE_BITS + " bits, not " + preambleBits);
    }
    if (frame.orElse(0) < 0 || frame.orElse(0) >= CodeWords.FRAMES) {
      throw new Refusal("POCSAG frames are 0 to 7, not " + frame.getAsInt());
    }
  }

  public static PocsagBurst of(List<Page> pages) {
    return new PocsagBurst(pages, PREAMBLE_BITS, OptionalInt.empty());
  }

  /** How many words a page takes: its address, and those of its message. */
  public static int wordsOf(Page page) {
    return 1 + PocsagText.encode(page.message(), code(page).display()).length;
  }

  /** With another preamble, to try a pager's battery saver. */
  public PocsagBurst withPreamble(int bits) {
    return new PocsagBurst(pages, bits, frame);
  }

  /** With every address in one frame, to try a pager that listens only in its own. */
  public PocsagBurst inFrame(int other) {
    return new PocsagBurst(pages, preambleBits, OptionalInt.of(other));
  }

  public Signal signal() {
    var levels = new LevelWriter();
    levels.reversals(preambleBits % 2 == 1, preambleBits);
    words().forEach(word -> CodeWords.write(levels, word));
    return levels.signal(code(pages.get(0)).baud());
  }

  /** All that follows the preamble, sync words included. */
  List<Integer> words() {
    List<Integer> words = new ArrayList<>();
    for (Page page : pages) {
      PocsagCode code = code(page);
      int[] message = PocsagText.encode(page.message(), code.display());
      while (nextPosition(words) / 2 != frame.orElse(code.frame())) {
        add(words, CodeWords.IDLE);
      }
      add(words, CodeWords.address(code.ric(), code.functionSent(page.message()) - 1));
      for (int data : message) {
        add(words, CodeWords.message(data));
      }
    }
    // Only a following word ends a message, even where that takes one more batch.
    do {
      add(words, CodeWords.IDLE);
    } while (nextPosition(words) != 0);
    return words;
  }

  private static int nextPosition(List<Integer> words) {
    return Math.max(0, words.size() % (CodeWords.BATCH_WORDS + 1) - 1);
  }

  private static void add(List<Integer> words, int word) {
    if (nextPosition(words) == 0) {
      words.add(CodeWords.SYNC);
    }
    words.add(word);
  }

  static PocsagCode code(Page page) {
    return (PocsagCode) page.code();
  }
}
