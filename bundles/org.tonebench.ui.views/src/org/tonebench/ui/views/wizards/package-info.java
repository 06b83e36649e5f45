/** The commands that ask for their details in a form. */
@NonNullByDefault
package org.tonebench.ui.views.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
