/** Tables, drop-down lists and layouts that the views share. */
@NonNullByDefault
package org.tonebench.ui.views.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
