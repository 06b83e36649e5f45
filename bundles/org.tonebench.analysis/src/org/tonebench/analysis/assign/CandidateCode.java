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

/** A code that might be assigned, with the cached results of the tests on it. */
final class CandidateCode {
  final CodeSpace.NumberedAddress entry;
  final CodeRequest request;

  /** The names of the targets whose pages would alert a pager on this code. */
  final Set<String> wokenBy = new LinkedHashSet<>(0);

  /** Set for good once the code is assigned or found to be unsafe. */
  boolean unavailable;

  private final PlainPagerRule rule;
  private final DecoderTolerances widened;
  private FrequencyUsage.@Nullable EncoderCoverage coverage;

  CandidateCode(CodeSpace.NumberedAddress entry, CodeRequest request) {
    this.entry = entry;
    this.request = request;
    rule = PlainPagerRule.on(request.channel(), entry.code());
    widened = PagerPopulation.widened(request.limits());
  }

  PagerCode code() {
    return entry.code();
  }

  Tolerance widenedTolerance() {
    return widened.tolerance();
  }

  boolean nearlyAnswers(Reception heard) {
    return rule.answers(heard, widened) || rule.answers(heard, request.limits());
  }

  FrequencyUsage.EncoderCoverage coverage(FrequencyUsage usage) {
    FrequencyUsage.EncoderCoverage known = coverage;
    if (known == null) {
      known = usage.coverage(this);
      coverage = known;
    }
    return known;
  }
}
