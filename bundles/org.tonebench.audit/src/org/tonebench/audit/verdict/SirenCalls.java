package org.tonebench.audit.verdict;

import java.util.Optional;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.fivetone.CallOutCode;
import org.tonebench.signal.fivetone.DoubleTone;

/**
 * A German call-out is decoded in parts: its five tones twice, and then any double tone. A pager
 * needs only the five tones, and a siren needs both.
 */
public final class SirenCalls {
  private SirenCalls() {}

  public static boolean isSiren(PagerCode code) {
    return code instanceof CallOutCode call && call.siren().isPresent();
  }

  /** Empty for a page that is no siren's double tone. */
  public static Optional<DoubleTone> doubleTone(MeasuredPage page) {
    return page.heard().flatMap(DoubleTone::of);
  }

  /** The five tones of a call-out; any other code as it is. */
  static PagerCode addressOf(PagerCode code) {
    return code instanceof CallOutCode call ? call.address() : code;
  }

  /** A siren as far as its five tones go; any other pager as it is. */
  static MonitoredAddress onItsTones(MonitoredAddress monitored) {
    return isSiren(monitored.code())
        ? monitored.withRule(addressOf(monitored.code())::answers)
        : monitored;
  }

  /** Whether a page can be one to this code: a double tone is only for a siren that takes it. */
  static boolean suits(MeasuredPage page, PagerCode own) {
    return page.heard().isEmpty()
        || !(page.heard().get().page().code() instanceof CallOutCode sent)
        || own instanceof CallOutCode call && call.siren().equals(sent.siren());
  }
}
