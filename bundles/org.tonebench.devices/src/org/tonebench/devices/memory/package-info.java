/** Interprets any make's memory model: its settings, their legal values and one unit's values. */
@NonNullByDefault
package org.tonebench.devices.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
