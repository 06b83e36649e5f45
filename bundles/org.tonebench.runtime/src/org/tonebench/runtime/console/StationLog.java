package org.tonebench.runtime.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Standard error, written by a thread of its own, so that a reader who has stopped stops no page.
 */
final class StationLog {
  private static final int MOST_WAITING = 4000;
  private static final Duration LAST_WAIT = Duration.ofSeconds(2);

  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>(MOST_WAITING);
  private final AtomicInteger unwritten = new AtomicInteger();

  StationLog(PrintStream err) {
    var writer =
        new Thread(
            () -> {
              try {
                while (true) {
                  err.print(lines.take() + "\n");
                  unwritten.decrementAndGet();
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            "log");
    writer.setDaemon(true);
    writer.start();
  }

  void add(String line) {
    unwritten.incrementAndGet();
    if (!lines.offer(line)) {
      unwritten.decrementAndGet();
    }
  }

  /** Gives the last lines a moment to get out. */
  void finish() {
    long start = System.nanoTime();
    while (unwritten.get() > 0 && System.nanoTime() - start < LAST_WAIT.toNanos()) {
      LockSupport.parkNanos(1_000_000);
    }
  }
}
