/** Audio output: to a WAV file, as raw samples or to the sound card. */
@NonNullByDefault
package org.tonebench.signal.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
