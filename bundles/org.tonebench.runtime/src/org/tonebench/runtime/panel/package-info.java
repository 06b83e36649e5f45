/** An encoder as a panel of named buttons: what each holds, and the key-up that they make. */
@NonNullByDefault
package org.tonebench.runtime.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
