package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench page}. */
@Command(name = "page")
public final class PageCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("page is not built yet");
  }
}
