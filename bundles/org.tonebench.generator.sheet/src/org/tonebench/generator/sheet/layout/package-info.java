/** The elements that a page is made of, and their HTML. */
@NonNullByDefault
package org.tonebench.generator.sheet.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
