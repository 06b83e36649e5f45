/** How a make describes its subcommand of {@code tonebench emulate}. */
@NonNullByDefault
package org.tonebench.devices.emulate;

import org.eclipse.jdt.annotation.NonNullByDefault;
