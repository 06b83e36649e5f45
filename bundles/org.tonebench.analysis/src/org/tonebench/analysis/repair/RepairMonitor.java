package org.tonebench.analysis.repair;

/** Follows a repair, and can stop it. */
public interface RepairMonitor {
  RepairMonitor SILENT = step -> {};

  /** Tells what the search begins now, such as "choosing 12 new codes". */
  void begins(String step);

  /** Once this is true, the repair soon ends with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
