/** The Audit view: a recording held against the open system. */
@NonNullByDefault
package org.tonebench.ui.views.audit;

import org.eclipse.jdt.annotation.NonNullByDefault;
