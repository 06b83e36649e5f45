/** The order in which to go from one version of a system to the next, stage by stage. */
@NonNullByDefault
package org.tonebench.analysis.cutover;

import org.eclipse.jdt.annotation.NonNullByDefault;
