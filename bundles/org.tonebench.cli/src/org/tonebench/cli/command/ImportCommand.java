package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench import}. */
@Command(name = "import")
public final class ImportCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("import is not built yet");
  }
}
