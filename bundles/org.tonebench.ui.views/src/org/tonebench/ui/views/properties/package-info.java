/** The form of whatever is selected. */
@NonNullByDefault
package org.tonebench.ui.views.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
