/** The simulated Ericsson PCS: its buttons, decoder, scanner and transmitter. */
@NonNullByDefault
package org.tonebench.devices.pcs.radio;

import org.eclipse.jdt.annotation.NonNullByDefault;
