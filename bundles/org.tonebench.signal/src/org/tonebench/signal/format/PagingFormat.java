package org.tonebench.signal.format;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;

/** A paging format: what the registry, the scanner and the test battery need to know of it. */
public interface PagingFormat extends AddressRules {
  /** The address keyword, as {@link org.tonebench.signal.air.PagerCode#format} gives it. */
  String keyword();

  /** Pages that cover the format's variants. The battery sends and receives each one. */
  List<Page> samples();

  /** Connects this format's decoder. One with no public waveform connects nothing. */
  default void listen(DecoderContext context) {}

  /** Adjacent pages of this format as one signal; a format with batches packs them. */
  default Signal pack(List<Page> pages) {
    return Signal.join(pages.stream().map(page -> page.code().signal(page.message())).toList());
  }

  /** The pages that a perfect receiver finds in data that begins at {@code start}. */
  default List<HeardPage> read(SignalSegment.Levels levels, Duration start) {
    return List.of();
  }

  /** Empty for a format that sends no batches. */
  default Optional<BatchFraming> batches() {
    return Optional.empty();
  }
}
