/** From the model as written to what it means: one system from many files, codes from addresses. */
@NonNullByDefault
package org.tonebench.model.resolve;

import org.eclipse.jdt.annotation.NonNullByDefault;
