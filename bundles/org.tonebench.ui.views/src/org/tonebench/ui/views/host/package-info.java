/** Joins views and commands to the workbench, and runs their work off the UI thread. */
@NonNullByDefault
package org.tonebench.ui.views.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
