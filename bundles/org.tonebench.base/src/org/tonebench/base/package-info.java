/** The exception for bad input, and numbers and times as engineers write them. */
@NonNullByDefault
package org.tonebench.base;

import org.eclipse.jdt.annotation.NonNullByDefault;
