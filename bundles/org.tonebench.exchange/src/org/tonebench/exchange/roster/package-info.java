/** Turns the rows of a roster into pagers and the groups that they hold. */
@NonNullByDefault
package org.tonebench.exchange.roster;

import org.eclipse.jdt.annotation.NonNullByDefault;
