/** The Simulator view: an emulated encoder, the air, and the pagers. */
@NonNullByDefault
package org.tonebench.ui.views.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;
