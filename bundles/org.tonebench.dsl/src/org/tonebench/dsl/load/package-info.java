/** Reads a system from text, and says what is wrong with it and where. */
@NonNullByDefault
package org.tonebench.dsl.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
