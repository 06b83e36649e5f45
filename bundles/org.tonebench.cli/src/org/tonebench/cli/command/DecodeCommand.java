package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;

/** {@code tonebench decode}. */
@Command(name = "decode")
public final class DecodeCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal("decode is not built yet");
  }
}
