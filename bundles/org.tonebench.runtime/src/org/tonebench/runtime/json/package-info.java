/**
 * JSON for the journal and the HTTP routes. The jar holds no library, and has to read very little.
 */
@NonNullByDefault
package org.tonebench.runtime.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
