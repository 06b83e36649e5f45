package org.tonebench.analysis.cutover;

import java.util.Map;
import java.util.function.Predicate;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;

/**
 * Where the work stands during one stage.
 *
 * @param started the pagers of which some unit may have its new programming
 * @param finished those of which no unit has the old one any more
 * @param encoders how each encoder that is in service is set
 * @param paths whose radio paths the channels have
 */
record StageLayout(
    Predicate<VersionPair<PagingTarget>> started,
    Predicate<VersionPair<PagingTarget>> finished,
    Map<VersionPair<ConfiguredEncoder>, EncoderState> encoders,
    SystemVersion paths) {

  /** How an encoder is set. */
  enum EncoderState {
    OLD,
    /** Derived for this stage alone, to send old and new codes. */
    INTERIM,
    NEW
  }
}
