/** What is wrong with a system, where, and how to mend it. */
@NonNullByDefault
package org.tonebench.model.finding;

import org.eclipse.jdt.annotation.NonNullByDefault;
