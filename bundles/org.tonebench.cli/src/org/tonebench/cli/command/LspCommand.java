package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench lsp}. */
@Command(name = "lsp")
public final class LspCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("lsp is not built yet");
  }
}
