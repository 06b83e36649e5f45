package org.tonebench.analysis.assign;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.analysis.pagers.PlainPagerRule;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.RadioLink;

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
    rule =
        request.holders().stream().anyMatch(Pager::isCarrierSquelch)
            ? new PlainPagerRule(entry.code(), Optional.empty())
            : PlainPagerRule.on(request.channel(), entry.code());
    widened = PagerPopulation.widened(request.limits());
  }

  PagerCode code() {
    return entry.code();
  }

  DecoderTolerances widenedLimits() {
    return widened;
  }

  /** Whether its page passes the radio path, and its tones are not weak where there is a choice. */
  boolean suitsPath() {
    RadioPath path = ChannelPaths.of(request.channel()).opened();
    if (path.isWire()) {
      return true;
    }
    if (!FalsingCauses.isTonal(code())) {
      return RadioLink.passesUnchanged(Page.to(code()), path);
    }
    if (code().tones().size() <= 2 && code().tones().stream().anyMatch(path::weakens)) {
      return false;
    }
    for (RadioPath onGrid : path.onEachGrid()) {
      Reception heard = DistinctPage.heard(request.channel(), code(), onGrid);
      if (!code().answers(heard, request.limits())
          || request.hasAnalogMember()
              && !code().answers(heard, request.limits().withGrid(Optional.empty()))) {
        return false;
      }
    }
    return true;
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
