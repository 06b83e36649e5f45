/** The Directory view: who has which address, and what to dial. */
@NonNullByDefault
package org.tonebench.ui.views.directory;

import org.eclipse.jdt.annotation.NonNullByDefault;
