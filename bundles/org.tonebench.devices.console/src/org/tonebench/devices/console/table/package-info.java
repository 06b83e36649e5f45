/** A console's page table as a file, written and read back. */
@NonNullByDefault
package org.tonebench.devices.console.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
