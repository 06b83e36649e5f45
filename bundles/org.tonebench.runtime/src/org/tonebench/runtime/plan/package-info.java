/** From a request to the pages of its key-ups: fitted messages, safe gaps and shared batches. */
@NonNullByDefault
package org.tonebench.runtime.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
