package org.tonebench.devices;

import java.time.Duration;

/**
 * How an encoder stacks pages that an operator or a dispatch system picks on the spot.
 *
 * @param gap the silence that it leaves between two pages
 * @param limit the most pages in one key-up
 */
public record FreeStacking(Duration gap, int limit) {
  /** What a make's memory model calls the gap, so that a fix can lengthen it. */
  public static final String GAP_SETTING = "stack-gap";
}
