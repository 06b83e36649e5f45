/** What the views are built from: drawings, tables and the link to the editor. */
@NonNullByDefault
package org.tonebench.ui.views.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
