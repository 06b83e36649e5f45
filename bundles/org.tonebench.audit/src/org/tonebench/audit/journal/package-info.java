/** Holds a station's journal against the pages that were recorded. */
@NonNullByDefault
package org.tonebench.audit.journal;

import org.eclipse.jdt.annotation.NonNullByDefault;
