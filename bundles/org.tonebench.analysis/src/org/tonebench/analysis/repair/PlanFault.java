package org.tonebench.analysis.repair;

import java.util.List;
import java.util.function.Supplier;

/**
 * Codes that cannot all be as they are in one reading of a system.
 *
 * @param codes their indexes in the system that is being repaired
 * @param allButOne whether any two of them clash, so that only one can stay
 * @param certain false where a change that costs no pager might mend it, and was not ruled out
 * @param message what {@code check} says of it
 */
record PlanFault(
    List<Integer> codes, boolean allButOne, boolean certain, Supplier<String> message) {}
