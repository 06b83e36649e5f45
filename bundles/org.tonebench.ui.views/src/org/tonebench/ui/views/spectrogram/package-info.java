/** The spectrogram with its axes, as the Simulator and the Audit view draw it. */
@NonNullByDefault
package org.tonebench.ui.views.spectrogram;

import org.eclipse.jdt.annotation.NonNullByDefault;
