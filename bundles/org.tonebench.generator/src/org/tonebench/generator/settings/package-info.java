/** Writes the text files that a make words itself. */
@NonNullByDefault
package org.tonebench.generator.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
