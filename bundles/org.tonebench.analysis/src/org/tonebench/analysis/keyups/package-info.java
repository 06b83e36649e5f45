/** The one list of what the encoders send, which the checks, the proof and the sheet share. */
@NonNullByDefault
package org.tonebench.analysis.keyups;

import org.eclipse.jdt.annotation.NonNullByDefault;
