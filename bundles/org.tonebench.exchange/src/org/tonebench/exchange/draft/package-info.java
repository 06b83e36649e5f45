/** Collects what an importer reads, and writes it as a system that parses. */
@NonNullByDefault
package org.tonebench.exchange.draft;

import org.eclipse.jdt.annotation.NonNullByDefault;
