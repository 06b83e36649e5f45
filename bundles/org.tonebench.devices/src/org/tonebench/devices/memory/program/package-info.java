/** Keys any make's memory in: plans its commands, obeys them, and reads and writes scripts. */
@NonNullByDefault
package org.tonebench.devices.memory.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
