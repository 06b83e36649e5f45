/** TwoToneDetect's tones.cfg. */
@NonNullByDefault
package org.tonebench.exchange.tonescfg;

import org.eclipse.jdt.annotation.NonNullByDefault;
