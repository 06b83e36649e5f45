/** The manual inside the workbench: its pages, their search, and the place that F1 opens. */
@NonNullByDefault
package org.tonebench.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
