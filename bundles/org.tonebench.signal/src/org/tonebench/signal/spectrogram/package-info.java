/** Pictures of audio, in bounded memory. */
@NonNullByDefault
package org.tonebench.signal.spectrogram;

import org.eclipse.jdt.annotation.NonNullByDefault;
