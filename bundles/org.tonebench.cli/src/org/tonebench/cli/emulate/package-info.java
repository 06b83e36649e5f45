/** The {@code emulate} command. */
@NonNullByDefault
package org.tonebench.cli.emulate;

import org.eclipse.jdt.annotation.NonNullByDefault;
