/** The station's pages from acceptance to their end, in memory and on disk. */
@NonNullByDefault
package org.tonebench.runtime.queue;

import org.eclipse.jdt.annotation.NonNullByDefault;
