package org.tonebench.analysis.assign;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.pagers.PlainPagerRule;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** A code that might be given out, with what has been learnt about it. */
final class CandidateCode {
  final CodeSpace.NumberedAddress entry;
  final CodeRequest request;

  /** Those whose pages would alert a pager on it. */
  final Set<String> wokenBy = new LinkedHashSet<>(0);

  /** Set once it is known to be unsafe, or is given out; neither is ever undone. */
  boolean spent;

  private final PlainPagerRule rule;
  private final DecoderTolerances widened;
  private FrequencyUsage.@Nullable EncoderCoverage sending;

  CandidateCode(CodeSpace.NumberedAddress entry, CodeRequest request) {
    this.entry = entry;
    this.request = request;
    rule = PlainPagerRule.on(request.channel(), entry.code());
    widened = PagerPopulation.widened(request.limits());
  }

  PagerCode code() {
    return entry.code();
  }

  Tolerance reach() {
    return widened.tolerance();
  }

  boolean nearlyAnswers(Reception heard) {
    return rule.answers(heard, widened) || rule.answers(heard, request.limits());
  }

  FrequencyUsage.EncoderCoverage sending(FrequencyUsage usage) {
    FrequencyUsage.EncoderCoverage known = sending;
    if (known == null) {
      known = usage.sending(this);
      sending = known;
    }
    return known;
  }
}
