/** Fills in the lines of an acceptance test from an audit. */
@NonNullByDefault
package org.tonebench.audit.acceptance;

import org.eclipse.jdt.annotation.NonNullByDefault;
