/** Prints an audit. */
@NonNullByDefault
package org.tonebench.cli.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
