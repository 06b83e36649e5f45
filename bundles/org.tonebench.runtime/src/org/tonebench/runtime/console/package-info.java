/** The command line of a generated encoder.jar. */
@NonNullByDefault
package org.tonebench.runtime.console;

import org.eclipse.jdt.annotation.NonNullByDefault;
