/** The station's SNPP, TAP and HTTP servers, and the dispatcher's panel. */
@NonNullByDefault
package org.tonebench.runtime.server;

import org.eclipse.jdt.annotation.NonNullByDefault;
