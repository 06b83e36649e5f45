/** The descriptions of the three makes and of their DIP switches, as XMI. */
@NonNullByDefault
package org.tonebench.devices.model15.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
