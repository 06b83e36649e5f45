/** What a block of a hundred codes sends, in each paging format. */
@NonNullByDefault
package org.tonebench.devices.model32.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
