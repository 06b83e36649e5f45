/** The Model 15 as its operator meets it. */
@NonNullByDefault
package org.tonebench.devices.model15.emulator;

import org.eclipse.jdt.annotation.NonNullByDefault;
