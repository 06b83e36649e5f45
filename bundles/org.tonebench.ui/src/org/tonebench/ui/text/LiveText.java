package org.tonebench.ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

/** An editor's text with its analysis, as the editor's parts see it. */
public interface LiveText {
  /** The analysis of the current text; empty until it is done. */
  Optional<ParsedSystem> fresh();

  /** The same, waited for. Only for a command that the user has just given. */
  ParsedSystem now();

  /** The file's findings; empty while the analysis is behind the text. */
  List<TextDiagnostic> findings();

  Path file();

  /** Makes a fix's changes as one undo step. */
  void apply(TextFix fix);
}
