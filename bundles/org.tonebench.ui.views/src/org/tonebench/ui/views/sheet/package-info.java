/** The Sheet view: the installation sheet as it prints. */
@NonNullByDefault
package org.tonebench.ui.views.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
