/** What the commands that make or read audio share. */
@NonNullByDefault
package org.tonebench.cli.audio;

import org.eclipse.jdt.annotation.NonNullByDefault;
