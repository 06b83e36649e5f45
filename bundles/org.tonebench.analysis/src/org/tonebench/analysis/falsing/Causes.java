package org.tonebench.analysis.falsing;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.devices.Watch;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Signature;

/** Says why a pager answers a page that is not its own. That it does is decided by its rule. */
public final class Causes {
  private Causes() {}

  /** Whether a pager on this code goes by steady tones, rather than by symbols. */
  public static boolean isTonal(Code code) {
    return code.signatures().get(0) instanceof Signature.Tones;
  }

  static FalsingFinding of(Code sent, Watch watch) {
    Code own = watch.code();
    return isTonal(own) ? byTones(sent, own, watch.limits().tolerance()) : bySymbols(sent, own);
  }

  private static FalsingFinding bySymbols(Code sent, Code own) {
    if (sent.digits().equals(own.digits())) {
      return sent.function().isPresent() == own.function().isPresent()
          ? FalsingFinding.SAME_CODE
          : FalsingFinding.ALL_FUNCTIONS;
    }
    return sent.digits().contains(own.digits())
        ? FalsingFinding.CODE_INSIDE
        : FalsingFinding.GROUP_TONE;
  }

  private static FalsingFinding byTones(Code sent, Code own, Tolerance tolerance) {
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
