/** What the radio path does to the pages of a system, and to whom. */
@NonNullByDefault
package org.tonebench.analysis.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
