/** Reports on code plans: new codes, and how full each plan is. */
@NonNullByDefault
package org.tonebench.cli.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
