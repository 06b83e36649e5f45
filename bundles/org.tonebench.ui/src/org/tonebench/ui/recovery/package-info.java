/** Keeps unsaved typing in the workspace, and offers it after a crash. */
@NonNullByDefault
package org.tonebench.ui.recovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
