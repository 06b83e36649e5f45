/** The makes that send any tones: a dispatch console, and encoder.jar at work. */
@NonNullByDefault
package org.tonebench.devices.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
