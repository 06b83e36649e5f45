/** Settings read off an encoder. */
@NonNullByDefault
package org.tonebench.exchange.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
