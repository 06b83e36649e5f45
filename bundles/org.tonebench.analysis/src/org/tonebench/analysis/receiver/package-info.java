/** Takes a simulated receiver through pages and presses of its buttons. */
@NonNullByDefault
package org.tonebench.analysis.receiver;

import org.eclipse.jdt.annotation.NonNullByDefault;
