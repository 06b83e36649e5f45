/** A Model 15's settings: their limits, their switches and their text. */
@NonNullByDefault
package org.tonebench.devices.model15.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
