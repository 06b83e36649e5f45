/** GE-STAR, the burst by which a radio names itself. It pages nobody. */
@NonNullByDefault
package org.tonebench.signal.gestar;

import org.eclipse.jdt.annotation.NonNullByDefault;
