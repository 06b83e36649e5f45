/** What lies between an encoder and a pager: filters, a late opening and a vocoder. */
@NonNullByDefault
package org.tonebench.signal.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
