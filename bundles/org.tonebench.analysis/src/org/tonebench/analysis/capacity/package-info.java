/** How full the code plans are, and how long pages take. */
@NonNullByDefault
package org.tonebench.analysis.capacity;

import org.eclipse.jdt.annotation.NonNullByDefault;
