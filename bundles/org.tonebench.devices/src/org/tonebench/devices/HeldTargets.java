package org.tonebench.devices;

import java.util.List;

/**
 * The pagers and stacks that an encoder's own files name, for {@code import}.
 *
 * @param declarations lines of the language that declare them, and any timings that they use
 * @param names the name of each pager and stack
 */
public record HeldTargets(List<String> declarations, List<String> names) {
  public static final HeldTargets NONE = new HeldTargets(List.of(), List.of());
}
