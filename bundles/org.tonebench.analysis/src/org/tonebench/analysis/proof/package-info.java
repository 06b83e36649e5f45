/**
 * Proves an installation: from the installer's files, through emulators and audio, to who alerts.
 */
@NonNullByDefault
package org.tonebench.analysis.proof;

import org.eclipse.jdt.annotation.NonNullByDefault;
