package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench diff}. */
@Command(name = "diff")
public final class DiffCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("diff is not built yet");
  }
}
