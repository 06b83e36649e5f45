/** The text viewer: colours, annotations, folds, tone hints, hovers, completion and fixes. */
@NonNullByDefault
package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
