/** A system with everything looked up, and who alerts on what. */
@NonNullByDefault
package org.tonebench.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
