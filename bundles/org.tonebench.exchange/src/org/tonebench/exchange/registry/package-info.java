/** Lists the importers and exporters, and picks the one for a file. */
@NonNullByDefault
package org.tonebench.exchange.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
