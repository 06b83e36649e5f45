package org.tonebench.cli;

import org.tonebench.cli.shell.Terminal;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new Shell(Terminal.ofProcess()).run(args));
  }
}
