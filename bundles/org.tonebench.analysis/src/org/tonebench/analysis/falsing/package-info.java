/** Finds the pages that alert someone whom they should not. */
@NonNullByDefault
package org.tonebench.analysis.falsing;

import org.eclipse.jdt.annotation.NonNullByDefault;
