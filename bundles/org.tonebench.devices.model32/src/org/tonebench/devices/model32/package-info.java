/** The Zetron Model 32 dial-access terminal. */
@NonNullByDefault
package org.tonebench.devices.model32;

import org.eclipse.jdt.annotation.NonNullByDefault;
