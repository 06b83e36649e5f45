/** Pages as signals: the values that every format, device and analysis shares. */
@NonNullByDefault
package org.tonebench.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
