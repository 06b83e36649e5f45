/** What both makes share: their settings, the buttons that are derived, and the emulator. */
@NonNullByDefault
package org.tonebench.devices.console.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
