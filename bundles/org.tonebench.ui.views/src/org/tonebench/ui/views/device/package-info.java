/** The Device view: an encoder's switches, select codes or script. */
@NonNullByDefault
package org.tonebench.ui.views.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
