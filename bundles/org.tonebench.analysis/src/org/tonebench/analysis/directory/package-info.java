/** Who is who, and what to dial. */
@NonNullByDefault
package org.tonebench.analysis.directory;

import org.eclipse.jdt.annotation.NonNullByDefault;
