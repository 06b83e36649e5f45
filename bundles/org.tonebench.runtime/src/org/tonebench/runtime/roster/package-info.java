/** The targets that an encoder.jar holds, and how they are stored in it. */
@NonNullByDefault
package org.tonebench.runtime.roster;

import org.eclipse.jdt.annotation.NonNullByDefault;
