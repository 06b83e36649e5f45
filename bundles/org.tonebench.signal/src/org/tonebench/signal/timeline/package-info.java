/** From a recording to the pages in it, on each of its channels. */
@NonNullByDefault
package org.tonebench.signal.timeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
