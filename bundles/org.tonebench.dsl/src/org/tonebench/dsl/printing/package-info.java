/** Writes model objects as text in the language. */
@NonNullByDefault
package org.tonebench.dsl.printing;

import org.eclipse.jdt.annotation.NonNullByDefault;
