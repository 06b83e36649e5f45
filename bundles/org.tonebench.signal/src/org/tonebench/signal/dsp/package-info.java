/** Signal processing that formats share. */
@NonNullByDefault
package org.tonebench.signal.dsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
