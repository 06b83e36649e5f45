package org.tonebench.analysis.falsing;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;

/**
 * Classifies why a pager alerts on a page that is not its own. Whether it alerts is decided by its
 * alert rule.
 */
public final class FalsingCauses {
  private FalsingCauses() {}

  /** Whether a pager on this code goes by steady tones, rather than by symbols. */
  public static boolean isTonal(PagerCode code) {
    return code.signatures().get(0) instanceof CodeSignature.ToneSignature;
  }

  static FalsingFinding of(PagerCode sent, MonitoredAddress monitored) {
    PagerCode own = monitored.code();
    return isTonal(own) ? byTones(sent, own, monitored.limits().tolerance()) : bySymbols(sent, own);
  }

  private static FalsingFinding bySymbols(PagerCode sent, PagerCode own) {
    if (sent.digits().equals(own.digits())) {
      return sent.function().isPresent() == own.function().isPresent()
          ? FalsingFinding.SAME_CODE
          : FalsingFinding.ALL_FUNCTIONS;
    }
    return sent.digits().contains(own.digits())
        ? FalsingFinding.CODE_INSIDE
        : FalsingFinding.GROUP_TONE;
  }

  private static FalsingFinding byTones(PagerCode sent, PagerCode own, Tolerance tolerance) {
    List<Frequency> heard = sent.tones();
    List<Frequency> tuned = own.tones();
    if (heard.equals(tuned) && isTonal(sent)) {
      return FalsingFinding.SAME_TONES;
    }
    if (tuned.size() == 1 && (heard.size() > 1 || !isTonal(sent))) {
      return FalsingFinding.LONG_TONE;
    }
    if (!holds(heard, tuned, tolerance)) {
      return FalsingFinding.GROUP_TONE;
    }
    return heard.size() > tuned.size() ? FalsingFinding.CODE_INSIDE : FalsingFinding.CLOSE_TONES;
  }

  /** Whether a page has a pager's own tones; those of a longer code must follow each other. */
  private static boolean holds(List<Frequency> heard, List<Frequency> tuned, Tolerance tolerance) {
    if (tuned.size() <= 2) {
      return tuned.stream()
          .allMatch(tone -> heard.stream().anyMatch(other -> tolerance.accepts(tone, other)));
    }
    return IntStream.rangeClosed(0, heard.size() - tuned.size())
        .anyMatch(
            from ->
                IntStream.range(0, tuned.size())
                    .allMatch(at -> tolerance.accepts(tuned.get(at), heard.get(from + at))));
  }
}
