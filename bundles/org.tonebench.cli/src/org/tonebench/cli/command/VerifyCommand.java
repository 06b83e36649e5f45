package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench verify}. */
@Command(name = "verify")
public final class VerifyCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("verify is not built yet");
  }
}
