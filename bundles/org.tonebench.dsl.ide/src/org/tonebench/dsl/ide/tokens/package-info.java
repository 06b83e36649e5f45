/** The words of a text: where each one is, and what it is in the grammar. */
@NonNullByDefault
package org.tonebench.dsl.ide.tokens;

import org.eclipse.jdt.annotation.NonNullByDefault;
