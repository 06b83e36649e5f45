/** One class for each command. */
@NonNullByDefault
package org.tonebench.cli.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
