package org.tonebench.analysis.assign;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.tonebench.analysis.pagers.SignatureIndex;

/** Candidates listening together, so that all that is on the air is played to them once. */
final class CandidateIndex {
  private final FrequencyUsage usage;
  private final SignatureIndex<CandidateCode> index = new SignatureIndex<>();
  private int played;

  CandidateIndex(FrequencyUsage usage, Collection<CandidateCode> candidates) {
    this.usage = usage;
    candidates.forEach(candidate -> index.add(candidate.code(), candidate.reach(), candidate));
  }

  /** Who would wake, or be woken by, a pager on one of its codes. */
  Set<String> obstacles(CandidateCode candidate) {
    catchUp();
    Set<String> names = usage.obstacles(candidate);
    names.addAll(candidate.wokenBy);
    return names;
  }

  boolean isSafe(CandidateCode candidate) {
    catchUp();
    candidate.spent =
        candidate.spent || !candidate.wokenBy.isEmpty() || !usage.obstacles(candidate).isEmpty();
    return !candidate.spent;
  }

  private void catchUp() {
    List<FrequencyUsage.SentPage> emissions = usage.emissions();
    for (; played < emissions.size(); played++) {
      FrequencyUsage.SentPage emission = emissions.get(played);
      for (CandidateCode candidate : index.find(emission.heard())) {
        if (candidate.wokenBy.isEmpty() && candidate.nearlyAnswers(emission.heard())) {
          candidate.wokenBy.addAll(emission.names());
        }
      }
    }
  }
}
