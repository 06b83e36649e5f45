/** The editor, and the analysis that follows its text. */
@NonNullByDefault
package org.tonebench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
