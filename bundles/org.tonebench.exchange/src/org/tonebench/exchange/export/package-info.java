/** What the exporters share. */
@NonNullByDefault
package org.tonebench.exchange.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
