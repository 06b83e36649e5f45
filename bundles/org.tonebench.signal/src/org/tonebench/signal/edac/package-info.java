/** Error-correcting codes, with decoders that weigh how sure each bit is. */
@NonNullByDefault
package org.tonebench.signal.edac;

import org.eclipse.jdt.annotation.NonNullByDefault;
