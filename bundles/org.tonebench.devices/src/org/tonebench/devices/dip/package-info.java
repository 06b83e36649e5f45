/** DIP switches of any make: reading their positions, and drawing them. */
@NonNullByDefault
package org.tonebench.devices.dip;

import org.eclipse.jdt.annotation.NonNullByDefault;
