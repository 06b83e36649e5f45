/** The Multitone TLA 853 POCSAG pager. */
@NonNullByDefault
package org.tonebench.devices.tla853;

import org.eclipse.jdt.annotation.NonNullByDefault;
