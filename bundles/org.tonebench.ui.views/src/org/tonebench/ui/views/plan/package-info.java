/** The Code plan view: each block's hundred codes. */
@NonNullByDefault
package org.tonebench.ui.views.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
