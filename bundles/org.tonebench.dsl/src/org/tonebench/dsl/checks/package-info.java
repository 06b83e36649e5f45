/** One validator for each topic. */
@NonNullByDefault
package org.tonebench.dsl.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
