/** Two tones in sequence, and the long tone that calls a group. */
@NonNullByDefault
package org.tonebench.signal.twotone;

import org.eclipse.jdt.annotation.NonNullByDefault;
