/** DTMF keys. */
@NonNullByDefault
package org.tonebench.signal.dtmf;

import org.eclipse.jdt.annotation.NonNullByDefault;
