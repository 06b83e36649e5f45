/** The Ericsson PCS portable radio: the calls that it answers, and its sheet. */
@NonNullByDefault
package org.tonebench.devices.pcs;

import org.eclipse.jdt.annotation.NonNullByDefault;
