package org.tonebench.analysis.capacity;

import java.util.List;

/**
 * Up to a hundred codes that differ only in their last two digits.
 *
 * @param digit the digits before the last two; empty for two tone groups with no plan
 * @param codes those that exist, in order
 */
public record BlockUse(String digit, List<CodeUse> codes) {
  /** How many are held by a pager or group, in conflict or not. */
  public long used() {
    return count(CodeUse.CodeState.USED, CodeUse.CodeState.GROUP, CodeUse.CodeState.CONFLICTING);
  }

  public long freeAndReachable() {
    return codes.stream()
        .filter(code -> code.state() == CodeUse.CodeState.FREE && code.reachable())
        .count();
  }

  public long count(CodeUse.CodeState... states) {
    List<CodeUse.CodeState> wanted = List.of(states);
    return codes.stream().filter(code -> wanted.contains(code.state())).count();
  }
}
