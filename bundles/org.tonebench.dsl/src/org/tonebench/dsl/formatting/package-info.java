/** Lays a file out. */
@NonNullByDefault
package org.tonebench.dsl.formatting;

import org.eclipse.jdt.annotation.NonNullByDefault;
