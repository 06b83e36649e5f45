/** The typefaces that the sheet is measured and printed in. */
@NonNullByDefault
package org.tonebench.generator.sheet.font;

import org.eclipse.jdt.annotation.NonNullByDefault;
