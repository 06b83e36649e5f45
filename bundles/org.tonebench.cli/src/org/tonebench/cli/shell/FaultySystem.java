package org.tonebench.cli.shell;

import java.nio.file.Path;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

/** A command cannot go on because of errors in the system; they are printed, and the exit is 1. */
public final class FaultySystem extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<TextDiagnostic> diagnostics;

  public FaultySystem(ParsedSystem parsed, String consequence) {
    super(consequence);
    diagnostics = parsed.diagnostics();
  }

  /** Reads a system, and refuses it only for syntax errors. */
  public static ParsedSystem parsed(Path file) {
    ParsedSystem parsed = PagingLanguage.standalone().read(file);
    if (!parsed.parses()) {
      throw new FaultySystem(parsed, file + " has syntax errors");
    }
    return parsed;
  }

  /** The same for a command that goes on to check the system, with both steps as its progress. */
  public static ParsedSystem parsed(Path file, CommandProgress progress) {
    progress.step("reading " + file);
    ParsedSystem parsed = parsed(file);
    progress.step("checking " + file);
    return parsed;
  }

  /** Lets a command write files for a system with errors only if it was forced to. */
  public static void requireNoErrors(ParsedSystem parsed, boolean forced) {
    if (parsed.hasErrors() && !forced) {
      throw new FaultySystem(
          parsed,
          "nothing was written, because "
              + parsed.path()
              + " has errors; --force writes all the same");
    }
  }

  public List<TextDiagnostic> diagnostics() {
    return diagnostics;
  }
}
