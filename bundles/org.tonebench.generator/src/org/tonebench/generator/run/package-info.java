/** Finds the generators and runs them. */
@NonNullByDefault
package org.tonebench.generator.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
