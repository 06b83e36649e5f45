/** The text viewer: colours, marks, folds, tones, hovers, completion and fixes. */
@NonNullByDefault
package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
