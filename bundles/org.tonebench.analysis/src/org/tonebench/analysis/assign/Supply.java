package org.tonebench.analysis.assign;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.tonebench.signal.air.Code;

/** The safe codes of one kind. Those that the encoders reach come before all others. */
sealed interface Supply permits ChartSupply, NumberSupply {
  /** The best that passes a further test. */
  Optional<Candidate> best(Predicate<Candidate> test);

  /** The one nearest to a code that is to be replaced. */
  Optional<Candidate> nearest(Code code, Predicate<Candidate> test);

  OptionalDouble marginPercent(Candidate candidate);
}
