/** A system as a plain list of entries: what readers fill, and writers are given. */
@NonNullByDefault
package org.tonebench.exchange.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
