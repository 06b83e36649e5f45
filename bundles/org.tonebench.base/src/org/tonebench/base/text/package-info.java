/** Lists, counts and spelling hints for messages. */
@NonNullByDefault
package org.tonebench.base.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
