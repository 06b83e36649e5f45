/** Finds whom a recorded page was meant for, and how near its pagers came to sleeping. */
@NonNullByDefault
package org.tonebench.audit.verdict;

import org.eclipse.jdt.annotation.NonNullByDefault;
