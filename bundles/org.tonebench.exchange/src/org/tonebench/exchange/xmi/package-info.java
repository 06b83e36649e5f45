/** The EMF model as XMI. */
@NonNullByDefault
package org.tonebench.exchange.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
