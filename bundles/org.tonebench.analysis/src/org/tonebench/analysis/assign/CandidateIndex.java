package org.tonebench.analysis.assign;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.tonebench.analysis.pagers.SignatureIndex;

/**
 * A batch of candidate codes, indexed so that each page on the frequency is tested against the
 * whole batch at once.
 */
final class CandidateIndex {
  private final FrequencyUsage usage;
  private final SignatureIndex<CandidateCode> index = new SignatureIndex<>();
  private int testedPages;

  CandidateIndex(FrequencyUsage usage, Collection<CandidateCode> candidates) {
    this.usage = usage;
    candidates.forEach(
        candidate -> index.add(candidate.code(), candidate.widenedLimits(), candidate));
  }

  /** The names of those who would false with a pager on this code, in either direction. */
  Set<String> obstacles(CandidateCode candidate) {
    testNewPages();
    Set<String> names = usage.obstacles(candidate);
    names.addAll(candidate.wokenBy);
    return names;
  }

  boolean isSafe(CandidateCode candidate) {
    testNewPages();
    candidate.unavailable =
        candidate.unavailable
            || !candidate.wokenBy.isEmpty()
            || !usage.obstacles(candidate).isEmpty();
    return !candidate.unavailable;
  }

  private void testNewPages() {
    List<FrequencyUsage.SentPage> sentPages = usage.sentPages();
    for (; testedPages < sentPages.size(); testedPages++) {
      FrequencyUsage.SentPage sentPage = sentPages.get(testedPages);
      for (CandidateCode candidate : index.find(sentPage.heard())) {
        if (candidate.wokenBy.isEmpty() && candidate.nearlyAnswers(sentPage.heard())) {
          candidate.wokenBy.addAll(sentPage.names());
        }
      }
    }
  }
}
