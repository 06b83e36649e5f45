package org.tonebench.analysis.assign;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.tonebench.signal.air.PagerCode;

/** The safe codes of one kind. Those that the encoders reach come before all others. */
sealed interface CodeSupply permits ChartSupply, NumberSupply {
  /** The best that passes a further test. */
  Optional<CandidateCode> best(Predicate<CandidateCode> test);

  /** The one nearest to a code that is to be replaced. */
  Optional<CandidateCode> nearest(PagerCode code, Predicate<CandidateCode> test);

  OptionalDouble marginPercent(CandidateCode candidate);
}
