package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench workbench}. */
@Command(name = "workbench")
public final class WorkbenchCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("workbench is not built yet");
  }
}
