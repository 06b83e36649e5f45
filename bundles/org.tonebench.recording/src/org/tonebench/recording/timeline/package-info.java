/** From a recording to the pages in it, on each of its channels. */
@NonNullByDefault
package org.tonebench.recording.timeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
