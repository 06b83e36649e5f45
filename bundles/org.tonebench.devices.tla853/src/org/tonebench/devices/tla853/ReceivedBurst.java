package org.tonebench.devices.tla853;

import static org.tonebench.devices.tla853.TlaBatterySaver.BATCH_BITS;
import static org.tonebench.devices.tla853.TlaBatterySaver.FRAME_BITS;
import static org.tonebench.devices.tla853.TlaBatterySaver.WORD_BITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.pocsag.PocsagCode;
import org.tonebench.signal.pocsag.PocsagDetail;

/**
 * One preamble and its batches, worked out from the times at which its pages were heard. Times are
 * in bits.
 *
 * @param sync when the first sync word starts
 */
record ReceivedBurst(double sync, int preambleBits, List<PlacedPage> pages) {
  /** A page, and when its last word ends. */
  record PlacedPage(HeardPage heard, PocsagCode code, PocsagDetail detail, double end) {
    /** When its frame starts, after the first sync word does. */
    int offset() {
      return detail.batch() * BATCH_BITS + WORD_BITS + detail.frame() * FRAME_BITS;
    }

    /**
     * When the first sync word started, if the address is the first word of its frame. That is
     * wrong by one word at most.
     */
    double sync() {
      int words = detail.data().size();
      int syncWords = (2 * detail.frame() + words) / 16;
      return end - (1 + words + syncWords) * WORD_BITS - offset();
    }
  }

  /** The bursts at the pager's bit rate in a key-up that begins at {@code start}. */
  static List<ReceivedBurst> in(Reception heard, TlaBatterySaver saver, double start) {
    List<ReceivedBurst> bursts = new ArrayList<>();
    for (HeardPage page : heard.pages()) {
      Optional<PocsagDetail> detail = PocsagDetail.of(page);
      if (detail.isPresent()
          && page.page().code() instanceof PocsagCode code
          && code.baud() == saver.baud()) {
        var placed =
            new PlacedPage(page, code, detail.get(), start + Math.rint(saver.bits(page.end())));
        if (bursts.isEmpty()
            || placed.sync() - bursts.get(bursts.size() - 1).sync() > BATCH_BITS / 2) {
          bursts.add(
              new ReceivedBurst(placed.sync(), detail.get().preambleBits(), new ArrayList<>()));
        }
        bursts.get(bursts.size() - 1).pages().add(placed);
      }
    }
    return bursts;
  }

  double start() {
    return sync - preambleBits;
  }

  /** A word must follow the last page, and its batch is sent whole. */
  int batches() {
    return (int) Math.ceil((pages.get(pages.size() - 1).end() + WORD_BITS / 2 - sync) / BATCH_BITS);
  }

  double end() {
    return sync + batches() * BATCH_BITS;
  }
}
