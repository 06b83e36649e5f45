/** What the workbench offers to the bundles that add views and commands. */
@NonNullByDefault
package org.tonebench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
