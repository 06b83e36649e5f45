/** The command line: a thin shell over the services that the workbench uses too. */
@NonNullByDefault
package org.tonebench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
