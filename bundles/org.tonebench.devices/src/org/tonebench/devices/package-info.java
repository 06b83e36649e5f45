/** The device interface: derive settings, write them, read them back, emulate. */
@NonNullByDefault
package org.tonebench.devices;

import org.eclipse.jdt.annotation.NonNullByDefault;
