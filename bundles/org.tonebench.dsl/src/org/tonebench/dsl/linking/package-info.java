/** Finds what names refer to. */
@NonNullByDefault
package org.tonebench.dsl.linking;

import org.eclipse.jdt.annotation.NonNullByDefault;
