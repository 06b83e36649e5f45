package org.tonebench.analysis.assign;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.tonebench.analysis.SignatureIndex;

/** Candidates listening together, so that all that is on the air is played to them once. */
final class Shelf {
  private final Airspace airspace;
  private final SignatureIndex<Candidate> index = new SignatureIndex<>();
  private int played;

  Shelf(Airspace airspace, Collection<Candidate> candidates) {
    this.airspace = airspace;
    candidates.forEach(candidate -> index.add(candidate.code(), candidate.reach(), candidate));
  }

  /** Who would wake, or be woken by, a pager on one of its codes. */
  Set<String> obstacles(Candidate candidate) {
    catchUp();
    Set<String> names = airspace.obstacles(candidate);
    names.addAll(candidate.wokenBy);
    return names;
  }

  boolean isSafe(Candidate candidate) {
    catchUp();
    candidate.spent =
        candidate.spent || !candidate.wokenBy.isEmpty() || !airspace.obstacles(candidate).isEmpty();
    return !candidate.spent;
  }

  private void catchUp() {
    List<Airspace.Emission> emissions = airspace.emissions();
    for (; played < emissions.size(); played++) {
      Airspace.Emission emission = emissions.get(played);
      for (Candidate candidate : index.find(emission.heard())) {
        if (candidate.wokenBy.isEmpty() && candidate.nearlyAnswers(emission.heard())) {
          candidate.wokenBy.addAll(emission.names());
        }
      }
    }
  }
}
