/** Pagers as people keep them, and what the shop is given. */
@NonNullByDefault
package org.tonebench.tests.fleet;

import org.eclipse.jdt.annotation.NonNullByDefault;
