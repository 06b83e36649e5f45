/** The interface for generators, which may come from outside. This package is API. */
@NonNullByDefault
package org.tonebench.generator;

import org.eclipse.jdt.annotation.NonNullByDefault;
