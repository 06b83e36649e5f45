/** Completion and templates. */
@NonNullByDefault
package org.tonebench.dsl.ide.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
