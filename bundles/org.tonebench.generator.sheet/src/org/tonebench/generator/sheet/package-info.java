/** The sheet generator. */
@NonNullByDefault
package org.tonebench.generator.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
