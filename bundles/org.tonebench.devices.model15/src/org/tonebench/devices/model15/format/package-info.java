/** The formats that a Model 15 can be ordered with: from a keyed number to a page, and back. */
@NonNullByDefault
package org.tonebench.devices.model15.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
