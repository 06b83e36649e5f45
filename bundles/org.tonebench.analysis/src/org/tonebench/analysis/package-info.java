/** A system with every name looked up: its pagers' addresses, its targets and its encoders. */
@NonNullByDefault
package org.tonebench.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
