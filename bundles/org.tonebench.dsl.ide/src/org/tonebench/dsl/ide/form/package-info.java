/** Forms for any element, built from the grammar, the Ecore and the memory models. */
@NonNullByDefault
package org.tonebench.dsl.ide.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
