package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench format}. */
@Command(name = "format")
public final class FormatCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("format is not built yet");
  }
}
