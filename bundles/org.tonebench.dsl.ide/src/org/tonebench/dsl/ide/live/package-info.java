/** The analysis of text while it is edited. */
@NonNullByDefault
package org.tonebench.dsl.ide.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
