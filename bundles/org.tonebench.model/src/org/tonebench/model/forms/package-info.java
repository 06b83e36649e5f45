/** One class for each format: from its address as written to its code. */
@NonNullByDefault
package org.tonebench.model.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
