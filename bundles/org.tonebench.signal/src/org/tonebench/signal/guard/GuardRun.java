package org.tonebench.signal.guard;

import org.tonebench.signal.air.Guard;

/**
 * A guard that was heard from one of the detector's hops to another.
 *
 * @param hops in how many of them it was found
 */
record GuardRun(Guard guard, long first, long last, int hops) {}
