/** The Model 32's memory, and the commands that change it. */
@NonNullByDefault
package org.tonebench.devices.model32.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
