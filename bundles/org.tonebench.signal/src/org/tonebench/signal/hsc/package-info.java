/** Hexadecimal Sequential Code: capcodes by address, and raw symbol strings as tones. */
@NonNullByDefault
package org.tonebench.signal.hsc;

import org.eclipse.jdt.annotation.NonNullByDefault;
