/** From the sheet's HTML to PDF. */
@NonNullByDefault
package org.tonebench.generator.sheet.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
