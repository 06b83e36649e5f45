/** The station ID in Morse. */
@NonNullByDefault
package org.tonebench.signal.morse;

import org.eclipse.jdt.annotation.NonNullByDefault;
