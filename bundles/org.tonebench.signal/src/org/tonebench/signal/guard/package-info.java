/** Squelch codes sent under a page: CTCSS and DCS. */
@NonNullByDefault
package org.tonebench.signal.guard;

import org.eclipse.jdt.annotation.NonNullByDefault;
