/** What each pager holds, which pagers are programmed alike, and what their types allow. */
@NonNullByDefault
package org.tonebench.analysis.fleet;

import org.eclipse.jdt.annotation.NonNullByDefault;
