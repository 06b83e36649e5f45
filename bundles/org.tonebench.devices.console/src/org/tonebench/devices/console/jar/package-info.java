/** A generated encoder.jar: what it holds, and the audio that its own classes make. */
@NonNullByDefault
package org.tonebench.devices.console.jar;

import org.eclipse.jdt.annotation.NonNullByDefault;
