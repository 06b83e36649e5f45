package org.tonebench.cli.command;

import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.ide.server.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tonebench lsp}. */
@Command(
    name = "lsp",
    description = "Serve the language to another editor, on standard input and output.",
    footer = "  tonebench lsp")
public final class LspCommand extends ToneCommand {
  /** Many clients add this flag by themselves. */
  @Option(names = "--stdio", description = "Changes nothing: there is no other way in.")
  boolean stdio;

  @Override
  public int run(Terminal terminal) {
    return Session.serve(terminal.in(), terminal.out()) ? Exit.OK : Exit.FINDING;
  }
}
