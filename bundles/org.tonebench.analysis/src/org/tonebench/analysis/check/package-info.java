/** All findings on a system. */
@NonNullByDefault
package org.tonebench.analysis.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
