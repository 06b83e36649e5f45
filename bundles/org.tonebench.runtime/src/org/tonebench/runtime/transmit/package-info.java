/** The station's wires: keying, the busy signal and the audio, and the loop that works them. */
@NonNullByDefault
package org.tonebench.runtime.transmit;

import org.eclipse.jdt.annotation.NonNullByDefault;
