/** Reach two-tone paging, fast and slow. */
@NonNullByDefault
package org.tonebench.signal.reach;

import org.eclipse.jdt.annotation.NonNullByDefault;
