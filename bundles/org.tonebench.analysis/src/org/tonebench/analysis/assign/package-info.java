/** Finds codes that are safe to give out. */
@NonNullByDefault
package org.tonebench.analysis.assign;

import org.eclipse.jdt.annotation.NonNullByDefault;
