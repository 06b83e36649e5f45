/** How much worse the air may be before a page goes wrong. */
@NonNullByDefault
package org.tonebench.analysis.margin;

import org.eclipse.jdt.annotation.NonNullByDefault;
