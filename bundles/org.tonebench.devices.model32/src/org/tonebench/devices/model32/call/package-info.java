/** The Model 32's flowcharts on a simulated clock: its emulator, and scripted calls. */
@NonNullByDefault
package org.tonebench.devices.model32.call;

import org.eclipse.jdt.annotation.NonNullByDefault;
