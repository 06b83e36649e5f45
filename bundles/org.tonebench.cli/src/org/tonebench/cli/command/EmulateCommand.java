package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench emulate}. */
@Command(name = "emulate")
public final class EmulateCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("emulate is not built yet");
  }
}
