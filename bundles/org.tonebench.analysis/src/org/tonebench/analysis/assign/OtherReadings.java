package org.tonebench.analysis.assign;

import java.util.List;
import org.tonebench.analysis.assign.CodeSpace.NumberedAddress;

/**
 * The same request in other readings of a system, such as those after a move to P25. A code is
 * given only if it is safe in all of them.
 */
record OtherReadings(List<TwinRequest> twins) {
  static final OtherReadings NONE = new OtherReadings(List.of());

  record TwinRequest(CodeAssigner assigner, CodeRequest request) {}

  /** A code that fails here is not offered again. */
  boolean allow(CandidateCode candidate) {
    candidate.unavailable |=
        !twins.stream().allMatch(twin -> twin.assigner().isSafe(twin.request(), candidate.entry));
    return !candidate.unavailable;
  }

  void take(NumberedAddress entry) {
    twins.forEach(twin -> twin.assigner().take(twin.request(), entry));
  }
}
