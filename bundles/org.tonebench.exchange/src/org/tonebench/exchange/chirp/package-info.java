/** CHIRP's channel lists. */
@NonNullByDefault
package org.tonebench.exchange.chirp;

import org.eclipse.jdt.annotation.NonNullByDefault;
