/** The runtime generator. */
@NonNullByDefault
package org.tonebench.generator.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
