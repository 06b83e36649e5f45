/** Files that are written whole or not at all, and text in any usual encoding. */
@NonNullByDefault
package org.tonebench.base.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
