/** Traffic on a channel: its occupancy, and how long a page waits. */
@NonNullByDefault
package org.tonebench.analysis.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
