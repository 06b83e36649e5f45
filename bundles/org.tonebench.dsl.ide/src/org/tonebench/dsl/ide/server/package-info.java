/** The language server. */
@NonNullByDefault
package org.tonebench.dsl.ide.server;

import org.eclipse.jdt.annotation.NonNullByDefault;
