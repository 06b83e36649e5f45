/** Files from anywhere, as the documents of editors. */
@NonNullByDefault
package org.tonebench.ui.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
