package org.tonebench.analysis.capacity;

import java.util.List;

/**
 * Up to a hundred codes that differ only in their last two digits.
 *
 * @param digit what stands before those; empty for two tone groups with no plan
 * @param codes those that exist, in order
 */
public record BlockUse(String digit, List<CodeUse> codes) {
  /** How many are held by a pager or group, in conflict or not. */
  public long used() {
    return count(CodeUse.State.USED, CodeUse.State.GROUP, CodeUse.State.CONFLICTING);
  }

  public long freeAndReachable() {
    return codes.stream()
        .filter(code -> code.state() == CodeUse.State.FREE && code.reachable())
        .count();
  }

  public long count(CodeUse.State... states) {
    List<CodeUse.State> wanted = List.of(states);
    return codes.stream().filter(code -> wanted.contains(code.state())).count();
  }
}
