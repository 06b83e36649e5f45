/** The Tone map view: first tone against second. */
@NonNullByDefault
package org.tonebench.ui.views.tonemap;

import org.eclipse.jdt.annotation.NonNullByDefault;
