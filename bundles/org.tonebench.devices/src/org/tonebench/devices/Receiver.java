package org.tonebench.devices;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.sheet.Section;
import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.Reception;

/** One programmed pager or radio of a named make. */
public interface Receiver {
  ReceiverDevice device();

  List<Watch> watches();

  List<Finding> findings();

  List<Section> sheet();

  /**
   * A new unit with this programming.
   *
   * @param awaited one of {@link #watches}, whose channel a radio is turned to; else its first
   * @throws Refusal if it is programmed with nothing to listen to
   */
  Handset switchOn(Optional<Watch> awaited);

  /** A new unit, after it has heard a key-up that one of its watches answers. */
  default Handset answering(Watch watch, Reception heard) {
    Handset handset = switchOn(Optional.of(watch));
    handset.hear(watch.channel(), heard, Duration.ZERO);
    return handset;
  }
}
