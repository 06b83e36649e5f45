/** The dtmf generator. */
@NonNullByDefault
package org.tonebench.generator.dtmf;

import org.eclipse.jdt.annotation.NonNullByDefault;
