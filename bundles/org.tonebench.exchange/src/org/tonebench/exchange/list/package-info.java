/** Pager lists: an agency's own, pagermon's and BOSWatch's. */
@NonNullByDefault
package org.tonebench.exchange.list;

import org.eclipse.jdt.annotation.NonNullByDefault;
