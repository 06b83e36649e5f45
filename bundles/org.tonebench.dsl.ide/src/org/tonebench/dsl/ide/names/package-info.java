/** From a name to its declaration and its uses, and renaming. */
@NonNullByDefault
package org.tonebench.dsl.ide.names;

import org.eclipse.jdt.annotation.NonNullByDefault;
