package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench encode}. */
@Command(name = "encode")
public final class EncodeCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("encode is not built yet");
  }
}
