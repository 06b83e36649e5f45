/** Names and lists as they are written in the language and in messages. */
@NonNullByDefault
package org.tonebench.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
