/** From a signal's description to its samples. */
@NonNullByDefault
package org.tonebench.signal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
