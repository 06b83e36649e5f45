/** What an importer or exporter of other tools' files is given, and what it returns. */
@NonNullByDefault
package org.tonebench.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
