/** The filters of PDW, a program that decodes pages. */
@NonNullByDefault
package org.tonebench.exchange.pdw;

import org.eclipse.jdt.annotation.NonNullByDefault;
