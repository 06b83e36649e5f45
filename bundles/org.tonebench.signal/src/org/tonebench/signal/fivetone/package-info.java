/** 5/6-tone selective calling in every series. */
@NonNullByDefault
package org.tonebench.signal.fivetone;

import org.eclipse.jdt.annotation.NonNullByDefault;
