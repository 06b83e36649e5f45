/** The Model 32's part of the installation sheet. */
@NonNullByDefault
package org.tonebench.devices.model32.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
