/** Two-level data: writing it, and recovering its bits and clock from audio. */
@NonNullByDefault
package org.tonebench.signal.nrz;

import org.eclipse.jdt.annotation.NonNullByDefault;
