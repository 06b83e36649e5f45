package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench lookup}. */
@Command(name = "lookup")
public final class LookupCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("lookup is not built yet");
  }
}
