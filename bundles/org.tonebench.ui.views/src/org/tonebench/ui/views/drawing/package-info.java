/** Painted controls, with their colours and symbols. */
@NonNullByDefault
package org.tonebench.ui.views.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
