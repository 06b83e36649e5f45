/** Messages for pager displays: what the digital formats share. */
@NonNullByDefault
package org.tonebench.signal.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
