/** Pictures of audio, in bounded memory. */
@NonNullByDefault
package org.tonebench.recording.spectrogram;

import org.eclipse.jdt.annotation.NonNullByDefault;
