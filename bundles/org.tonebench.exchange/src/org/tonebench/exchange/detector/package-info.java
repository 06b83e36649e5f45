/** The lists of programs that detect two-tone pages, such as TwoToneDetect. */
@NonNullByDefault
package org.tonebench.exchange.detector;

import org.eclipse.jdt.annotation.NonNullByDefault;
