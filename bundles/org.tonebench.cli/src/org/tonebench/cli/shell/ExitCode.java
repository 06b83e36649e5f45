package org.tonebench.cli.shell;

/** The exit codes. */
public final class ExitCode {
  public static final int OK = 0;

  /** The answer is no: errors in the system, a failed proof, too few codes, and the like. */
  public static final int FINDING = 1;

  /** Bad usage, input that cannot be read, or output that cannot be written. */
  public static final int BAD_INPUT = 2;

  private ExitCode() {}
}
