package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.PagerCode;

/**
 * The tone codes of a frequency as a P25 vocoder would leave them, though it may have none yet. It
 * only ranks codes that are safe, so that a pager is seldom reprogrammed twice.
 */
final class VocodedCodes {
  private final Set<List<Optional<Frequency>>> inUse = new HashSet<>();

  private final Map<Frequency, Optional<Frequency>> standardTones = new HashMap<>();

  void add(PagerCode code) {
    if (VocoderEffect.isDocumented(code)) {
      inUse.add(vocoded(code));
    }
  }

  boolean haveRoomFor(PagerCode code) {
    if (!VocoderEffect.isDocumented(code)) {
      return true;
    }
    List<Optional<Frequency>> tones = vocoded(code);
    return !inUse.contains(tones)
        && tones.stream().filter(Optional::isPresent).distinct().count() == tones.size();
  }

  /** Phase 1 merges every pair of tones that Phase 2 merges. */
  private List<Optional<Frequency>> vocoded(PagerCode code) {
    List<Optional<Frequency>> tones = new ArrayList<>(2);
    for (Frequency tone : code.tones()) {
      tones.add(standardTones.computeIfAbsent(tone, ToneGrid.PHASE_1::standardOf));
    }
    return tones;
  }
}
