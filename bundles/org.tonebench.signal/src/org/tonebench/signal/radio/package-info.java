/** The list of formats, and the transmitter and the scanner built on it. */
@NonNullByDefault
package org.tonebench.signal.radio;

import org.eclipse.jdt.annotation.NonNullByDefault;
