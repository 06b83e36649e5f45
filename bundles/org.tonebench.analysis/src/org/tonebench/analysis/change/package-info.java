/** What changes between two versions of a system. */
@NonNullByDefault
package org.tonebench.analysis.change;

import org.eclipse.jdt.annotation.NonNullByDefault;
