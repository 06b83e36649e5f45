/** Generates the files that a Model 15 is set up from. */
@NonNullByDefault
package org.tonebench.generator.switches;

import org.eclipse.jdt.annotation.NonNullByDefault;
