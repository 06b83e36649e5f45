/** Motorola Metro, simulated by address. */
@NonNullByDefault
package org.tonebench.signal.metro;

import org.eclipse.jdt.annotation.NonNullByDefault;
