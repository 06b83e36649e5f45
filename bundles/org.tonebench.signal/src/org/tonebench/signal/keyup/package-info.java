/** What is sent around a page while the transmitter is on. */
@NonNullByDefault
package org.tonebench.signal.keyup;

import org.eclipse.jdt.annotation.NonNullByDefault;
