/** Between the language and the Model 32's memory. */
@NonNullByDefault
package org.tonebench.devices.model32.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
