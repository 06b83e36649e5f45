/** The commands that work on a whole system. */
@NonNullByDefault
package org.tonebench.ui.views.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
