/** Clears a code plan of falsing by reprogramming the fewest pagers. */
@NonNullByDefault
package org.tonebench.analysis.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
