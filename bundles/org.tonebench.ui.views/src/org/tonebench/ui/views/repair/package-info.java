/** The Repair dialog: the least repair of a system, shown before it is applied. */
@NonNullByDefault
package org.tonebench.ui.views.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
