/** Other tools' files, in and out. */
@NonNullByDefault
package org.tonebench.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
