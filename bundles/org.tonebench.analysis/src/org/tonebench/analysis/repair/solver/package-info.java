/** Chooses which codes change, with Sat4j. It knows codes and pagers only by number. */
@NonNullByDefault
package org.tonebench.analysis.repair.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
