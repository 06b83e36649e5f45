/** The files that a Model 15 is ordered and set up from. */
@NonNullByDefault
package org.tonebench.devices.model15.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
