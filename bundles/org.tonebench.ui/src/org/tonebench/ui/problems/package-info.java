/** The findings of open and unopened files, and the Problems and References views. */
@NonNullByDefault
package org.tonebench.ui.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
