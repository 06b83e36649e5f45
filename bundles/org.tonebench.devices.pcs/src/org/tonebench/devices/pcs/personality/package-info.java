/** What is programmed into an Ericsson PCS, read from the system and held to the radio's limits. */
@NonNullByDefault
package org.tonebench.devices.pcs.personality;

import org.eclipse.jdt.annotation.NonNullByDefault;
