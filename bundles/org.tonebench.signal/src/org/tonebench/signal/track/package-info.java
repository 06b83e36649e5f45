/** Finds steady tones in the voice band, for every format that is made of them. */
@NonNullByDefault
package org.tonebench.signal.track;

import org.eclipse.jdt.annotation.NonNullByDefault;
