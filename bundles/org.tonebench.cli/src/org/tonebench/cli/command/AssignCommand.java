package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench assign}. */
@Command(name = "assign")
public final class AssignCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("assign is not built yet");
  }
}
