/** Repairs the text of a system and its imports, for the command line and the workbench. */
@NonNullByDefault
package org.tonebench.dsl.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
