package org.tonebench.analysis.repair;

import java.time.Duration;
import java.util.Set;
import org.tonebench.signal.path.VocoderKind;

/**
 * What a repair must achieve, and what it may touch.
 *
 * @param warnings whether warnings of falsing are cleared as well as errors
 * @param vocoder one that the plan must also be safe on; {@code NONE} for none
 * @param imports whether imported files may change
 * @param locks the names of pagers and groups that count as {@code locked} for this repair
 * @param timeLimit how long to search for a smaller repair
 */
public record RepairOptions(
    boolean warnings, VocoderKind vocoder, boolean imports, Set<String> locks, Duration timeLimit) {
  /** Errors alone, in the main file alone. */
  public static final RepairOptions DEFAULT =
      new RepairOptions(false, VocoderKind.NONE, false, Set.of(), Duration.ofSeconds(30));

  public RepairOptions {
    locks = Set.copyOf(locks);
  }
}
