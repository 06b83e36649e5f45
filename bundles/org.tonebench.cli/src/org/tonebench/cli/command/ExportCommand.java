package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench export}. */
@Command(name = "export")
public final class ExportCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("export is not built yet");
  }
}
