/** What an editor shows around the text: colours, outline, folds, tones and hovers. */
@NonNullByDefault
package org.tonebench.dsl.ide.present;

import org.eclipse.jdt.annotation.NonNullByDefault;
