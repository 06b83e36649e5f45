/** Small changes to a system's text, asked for in the model's terms. */
@NonNullByDefault
package org.tonebench.dsl.ide.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
