/** The Simulator view: an emulated encoder, its signal, and the pagers. */
@NonNullByDefault
package org.tonebench.ui.views.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;
