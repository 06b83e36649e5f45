/** The page that a new user sees first. */
@NonNullByDefault
package org.tonebench.ui.views.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
