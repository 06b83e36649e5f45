package org.tonebench.cli.shell;

import java.nio.file.Path;
import java.util.List;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Language;
import org.tonebench.dsl.load.Source;
import org.tonebench.signal.Refusal;

/** A command cannot go on because of errors in the system; they are printed, and the exit is 1. */
public final class FaultySystem extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public FaultySystem(Source source, String consequence) {
    super(consequence);
    diagnostics = source.diagnostics();
  }

  /** Reads a system that need only parse. */
  public static Source parsed(Path file) {
    Source source = Language.standalone().read(file);
    if (!source.parses()) {
      throw new FaultySystem(source, file + " has syntax errors");
    }
    return source;
  }

  /** Lets a command write files for a system with errors only if it was forced to. */
  public static void requireSound(Source source, boolean forced) {
    if (source.hasErrors() && !forced) {
      throw new FaultySystem(
          source,
          "nothing was written, because "
              + source.path()
              + " has errors; --force writes all the same");
    }
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
