/** The switches generator. */
@NonNullByDefault
package org.tonebench.generator.switches;

import org.eclipse.jdt.annotation.NonNullByDefault;
