/** The Model 15's part of the installation sheet. */
@NonNullByDefault
package org.tonebench.devices.model15.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
