/** Draws the DIP switches of any make. */
@NonNullByDefault
package org.tonebench.generator.switches;

import org.eclipse.jdt.annotation.NonNullByDefault;
