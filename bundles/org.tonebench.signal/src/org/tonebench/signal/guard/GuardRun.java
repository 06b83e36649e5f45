package org.tonebench.signal.guard;

import org.tonebench.signal.air.Guard;

/**
 * A guard that was heard from one of the detector's hops to another.
 *
 * @param hops in how many of them it was found
 * @param sure whether it lasted longer than a voice or data could imitate it
 */
record GuardRun(Guard guard, long first, long last, int hops, boolean sure) {}
