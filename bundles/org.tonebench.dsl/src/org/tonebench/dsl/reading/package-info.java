/** From characters to values, with messages in the engineer's language. */
@NonNullByDefault
package org.tonebench.dsl.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
