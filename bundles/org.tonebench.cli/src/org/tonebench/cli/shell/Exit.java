package org.tonebench.cli.shell;

/** The exit codes. */
public final class Exit {
  public static final int OK = 0;

  /** Errors in the system, or a failed proof. */
  public static final int FINDING = 1;

  /** Bad usage or unreadable input. */
  public static final int BAD_INPUT = 2;

  private Exit() {}
}
