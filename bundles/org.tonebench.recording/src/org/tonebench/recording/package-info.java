/** Audio input: files and streams, read a block at a time. */
@NonNullByDefault
package org.tonebench.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
