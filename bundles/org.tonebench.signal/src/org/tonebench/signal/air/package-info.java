/** What is sent on one key-up, and what a receiver makes of it. */
@NonNullByDefault
package org.tonebench.signal.air;

import org.eclipse.jdt.annotation.NonNullByDefault;
