/** Works out which pagers alert on a signal, without trying every one. */
@NonNullByDefault
package org.tonebench.analysis.pagers;

import org.eclipse.jdt.annotation.NonNullByDefault;
