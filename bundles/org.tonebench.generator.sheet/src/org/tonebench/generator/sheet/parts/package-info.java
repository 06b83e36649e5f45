/** What the sheet says, one class a part. */
@NonNullByDefault
package org.tonebench.generator.sheet.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
