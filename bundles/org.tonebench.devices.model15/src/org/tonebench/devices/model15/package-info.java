/** The Zetron Model 15T, 15R and 15B. */
@NonNullByDefault
package org.tonebench.devices.model15;

import org.eclipse.jdt.annotation.NonNullByDefault;
