package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/**
 * A transmission laid out in time.
 *
 * @param pages each page with its time, except data pages, which are read from their bits; a page
 *     with no public waveform takes no time
 */
record TransmissionLayout(Signal signal, List<HeardPage> pages) {
  static TransmissionLayout of(Transmission transmission) {
    List<Signal> signals = new ArrayList<>();
    List<HeardPage> placed = new ArrayList<>();
    List<KeyUpPart> parts = transmission.parts();
    Duration start = Duration.ZERO;
    for (int at = 0; at < parts.size(); ) {
      List<Page> batch = batchAt(parts, at);
      Signal signal = parts.get(at) instanceof Signal plain ? plain : signalOf(batch);
      Duration length = signal.length();

      for (Page page : batch) {
        if (!isData(page)) {
          placed.add(new HeardPage(page, start, length, false));
        }
      }
      signals.add(transmission.inverted() ? signal.inverted() : signal);
      start = start.plus(length);
      at += Math.max(1, batch.size());
    }
    return new TransmissionLayout(Signal.join(signals), placed);
  }

  /** The pages from {@code from} on that go out as one signal; none where that part is no page. */
  private static List<Page> batchAt(List<KeyUpPart> parts, int from) {
    if (!(parts.get(from) instanceof Page first)) {
      return List.of();
    }
    List<Page> batch = new ArrayList<>(List.of(first));
    String format = first.code().format();
    for (int at = from + 1;
        at < parts.size()
            && parts.get(at) instanceof Page page
            && page.code().format().equals(format)
            && isData(first);
        at++) {
      batch.add(page);
    }
    return batch;
  }

  private static boolean isData(Page page) {
    return page.code().tones().isEmpty() && page.code().whyNoAudio().isEmpty();
  }

  private static Signal signalOf(List<Page> batch) {
    Page first = batch.get(0);
    if (first.code().whyNoAudio().isPresent()) {
      first.code().checkMessage(first.message());
      return new Signal(List.of());
    }
    return batch.size() == 1
        ? first.code().signal(first.message())
        : PagingFormats.named(first.code().format()).pack(batch);
  }
}
