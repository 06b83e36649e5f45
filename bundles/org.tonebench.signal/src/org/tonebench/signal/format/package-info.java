/** What a paging format and its decoder must offer, and what the scanner offers them. */
@NonNullByDefault
package org.tonebench.signal.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
