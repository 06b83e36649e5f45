/** Finds the fewest blocks that reach a list of pagers. */
@NonNullByDefault
package org.tonebench.devices.model32.derive;

import org.eclipse.jdt.annotation.NonNullByDefault;
