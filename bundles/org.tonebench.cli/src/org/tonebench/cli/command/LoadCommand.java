package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench load}. */
@Command(name = "load")
public final class LoadCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("load is not built yet");
  }
}
