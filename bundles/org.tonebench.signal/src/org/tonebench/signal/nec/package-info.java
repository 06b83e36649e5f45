/** NEC D2 and D3, simulated by address. */
@NonNullByDefault
package org.tonebench.signal.nec;

import org.eclipse.jdt.annotation.NonNullByDefault;
