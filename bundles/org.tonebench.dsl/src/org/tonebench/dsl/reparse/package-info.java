/** Parses only the declarations that an edit touches, and copies the others into a new model. */
@NonNullByDefault
package org.tonebench.dsl.reparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
