/** The catalog timings in which a tone code can be sent and accepted. */
@NonNullByDefault
package org.tonebench.analysis.timing;

import org.eclipse.jdt.annotation.NonNullByDefault;
