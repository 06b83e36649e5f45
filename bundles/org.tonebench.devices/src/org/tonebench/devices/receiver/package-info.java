/** What the makes of receiver share: ranges of settings, steps and the simulated clock. */
@NonNullByDefault
package org.tonebench.devices.receiver;

import org.eclipse.jdt.annotation.NonNullByDefault;
