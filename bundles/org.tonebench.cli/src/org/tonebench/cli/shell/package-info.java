/** What the commands share: streams, options, tables and exit codes. */
@NonNullByDefault
package org.tonebench.cli.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
