package org.tonebench.cli.command;

import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.dsl.ide.server.ServerSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tonebench lsp}. */
@Command(
    name = "lsp",
    description = "Serve the language to another editor, on standard input and output.",
    footer = "  tonebench lsp")
public final class LspCommand extends BaseCommand {
  /** Many clients add this flag by themselves. */
  @Option(names = "--stdio", description = "Changes nothing: there is no other way in.")
  boolean stdio;

  @Override
  public boolean waits() {
    return true;
  }

  @Override
  public int run(CommandStreams terminal) {
    return ServerSession.serve(terminal.in(), terminal.out()) ? ExitCode.OK : ExitCode.FINDING;
  }
}
