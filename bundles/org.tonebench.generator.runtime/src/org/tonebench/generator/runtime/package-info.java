/** Writes encoder.jar, which pages one system with nothing but a Java runtime. */
@NonNullByDefault
package org.tonebench.generator.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
