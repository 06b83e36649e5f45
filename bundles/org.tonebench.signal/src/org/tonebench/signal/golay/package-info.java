/** Motorola's Golay Sequential Code (GSC). */
@NonNullByDefault
package org.tonebench.signal.golay;

import org.eclipse.jdt.annotation.NonNullByDefault;
