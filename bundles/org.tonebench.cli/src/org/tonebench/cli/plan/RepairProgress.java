package org.tonebench.cli.plan;

import java.time.Duration;
import org.tonebench.analysis.repair.RepairMonitor;
import org.tonebench.cli.shell.CommandStreams;

/** Tells on standard error what a long repair is doing. A short one shows nothing. */
public final class RepairProgress implements RepairMonitor {
  private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();

  private final CommandStreams terminal;
  private long shown = System.nanoTime();
  private String step = "";

  public RepairProgress(CommandStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public void begins(String next) {
    step = next;
    showIfDue();
  }

  /** The search asks this all the time, which lets a long step be shown while it runs. */
  @Override
  public boolean isCancelled() {
    showIfDue();
    return false;
  }

  private void showIfDue() {
    if (!step.isEmpty() && System.nanoTime() - shown > QUIET_NANOS) {
      terminal.warn("repair: " + step);
      shown = System.nanoTime();
      step = "";
    }
  }
}
