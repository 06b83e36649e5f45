/** Programming scripts: written, read, played and heard. */
@NonNullByDefault
package org.tonebench.devices.model32.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
