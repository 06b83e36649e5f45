package org.tonebench.analysis.assign;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.PlainRule;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Reception;

/** A code that might be given out, with what has been learnt about it. */
final class Candidate {
  final CodeSpace.Entry entry;
  final Wish wish;

  /** Those whose pages would alert a pager on it. */
  final Set<String> wokenBy = new LinkedHashSet<>(0);

  /** Set once it is known to be unsafe, or is given out; neither is ever undone. */
  boolean spent;

  private final PlainRule rule;
  private final Acceptance widened;
  private Airspace.@Nullable Sending sending;

  Candidate(CodeSpace.Entry entry, Wish wish) {
    this.entry = entry;
    this.wish = wish;
    rule = PlainRule.on(wish.channel(), entry.code());
    widened = Audience.widened(wish.limits());
  }

  Code code() {
    return entry.code();
  }

  Tolerance reach() {
    return widened.tolerance();
  }

  boolean nearlyAnswers(Reception heard) {
    return rule.answers(heard, widened) || rule.answers(heard, wish.limits());
  }

  Airspace.Sending sending(Airspace airspace) {
    Airspace.Sending known = sending;
    if (known == null) {
      known = airspace.sending(this);
      sending = known;
    }
    return known;
  }
}
