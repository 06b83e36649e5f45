/**
 * The encoder in a generated encoder.jar: {@link org.tonebench.signal.runtime.RuntimeEncoder} is
 * the way in.
 */
@NonNullByDefault
package org.tonebench.signal.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
