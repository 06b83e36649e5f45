/** Dial pulses on a 2805 or 1500 Hz tone. */
@NonNullByDefault
package org.tonebench.signal.pulse;

import org.eclipse.jdt.annotation.NonNullByDefault;
