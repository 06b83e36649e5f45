/** POCSAG (ITU-R M.584) at 512, 1200 and 2400 baud. */
@NonNullByDefault
package org.tonebench.signal.pocsag;

import org.eclipse.jdt.annotation.NonNullByDefault;
