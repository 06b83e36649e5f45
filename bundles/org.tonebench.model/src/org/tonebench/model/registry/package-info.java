/** The list of the Ecore packages. */
@NonNullByDefault
package org.tonebench.model.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
