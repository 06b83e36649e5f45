package org.tonebench.tests.proof;

import java.util.List;

/**
 * A pager that the audio woke, or left asleep, wrongly.
 *
 * @param paged the names of what was paged, a stack's entries included
 * @param onTheSpot whether it took two pages that were stacked on the spot
 * @param sure false where either answer is right: it lies within the error of measuring, or the
 *     keys are not in the directory
 */
record HeardHarm(List<String> paged, String pager, boolean woke, boolean onTheSpot, boolean sure) {}
