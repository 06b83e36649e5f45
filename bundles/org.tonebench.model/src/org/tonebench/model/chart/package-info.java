/** The built-in catalog, and the way from capcodes to tones and back. */
@NonNullByDefault
package org.tonebench.model.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
