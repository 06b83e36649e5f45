/** Beep, siren and warble alerts. */
@NonNullByDefault
package org.tonebench.signal.alert;

import org.eclipse.jdt.annotation.NonNullByDefault;
