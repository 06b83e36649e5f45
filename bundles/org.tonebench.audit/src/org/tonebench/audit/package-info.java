/** Audits an installation from a recording of its pages. */
@NonNullByDefault
package org.tonebench.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
