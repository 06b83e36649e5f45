package org.tonebench.analysis.capacity;

import java.util.List;

/**
 * Up to a hundred codes that share their tone groups.
 *
 * @param digit the capcodes' first character; empty for two tone groups with no plan
 * @param codes those that exist, in order
 */
public record BlockUse(String digit, List<CodeUse> codes) {
  public long count(CodeUse.State... states) {
    List<CodeUse.State> wanted = List.of(states);
    return codes.stream().filter(code -> wanted.contains(code.state())).count();
  }
}
