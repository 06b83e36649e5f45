/** The application, its window and its menus' commands. */
@NonNullByDefault
package org.tonebench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
