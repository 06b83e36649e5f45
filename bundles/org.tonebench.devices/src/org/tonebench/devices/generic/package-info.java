/** All that an encoder with no grammar needs beside its memory model and its paging rules. */
@NonNullByDefault
package org.tonebench.devices.generic;

import org.eclipse.jdt.annotation.NonNullByDefault;
