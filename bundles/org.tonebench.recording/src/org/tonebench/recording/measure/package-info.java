/** Measures the pitch, level, noise and clipping of a page from its samples. */
@NonNullByDefault
package org.tonebench.recording.measure;

import org.eclipse.jdt.annotation.NonNullByDefault;
