package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.util.Optional;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.model.finding.Severity;

/**
 * A row that points to a position in a file: a problem, or a use of a name.
 *
 * @param code the finding's; empty for a use
 */
record PlaceRow(
    Optional<Severity> severity, String code, String text, Path file, int line, TextSpan span) {}
