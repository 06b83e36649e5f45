/** What a device has to say on the installation sheet, with no layout. */
@NonNullByDefault
package org.tonebench.devices.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
