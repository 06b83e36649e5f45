/** Works out a channel's radio path from the levels and lengths of its recorded tones. */
@NonNullByDefault
package org.tonebench.audit.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
