/** CSV and XLSX files as rows of text. */
@NonNullByDefault
package org.tonebench.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
