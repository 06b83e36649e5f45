/** Pagers from the pages in a recording. */
@NonNullByDefault
package org.tonebench.exchange.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
