/** The findings of open and unopened files, and the lists of places. */
@NonNullByDefault
package org.tonebench.ui.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
