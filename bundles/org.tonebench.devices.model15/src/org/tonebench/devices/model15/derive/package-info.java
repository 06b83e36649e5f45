/** From what is written, and whom an encoder pages, to all of its settings. */
@NonNullByDefault
package org.tonebench.devices.model15.derive;

import org.eclipse.jdt.annotation.NonNullByDefault;
