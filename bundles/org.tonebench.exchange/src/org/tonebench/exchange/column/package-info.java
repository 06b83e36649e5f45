/** What the columns and cells of a pager list mean. */
@NonNullByDefault
package org.tonebench.exchange.column;

import org.eclipse.jdt.annotation.NonNullByDefault;
