package org.tonebench.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Watches the thread that makes it, from another. JUnit's own timeout can only interrupt, which
 * frees neither a deadlock nor a wait inside the window system.
 */
final class HangAlarm {
  private final CountDownLatch ended = new CountDownLatch(1);

  /**
   * After {@code limit}, it reports every thread's stack and interrupts the watched one. If that is
   * still not done after {@code grace}, it runs {@code giveUp}.
   */
  HangAlarm(Duration limit, Consumer<String> report, Duration grace, Runnable giveUp) {
    Thread watched = Thread.currentThread();
    var watcher =
        new Thread(
            () -> {
              if (outlasts(limit)) {
                report.accept(stacks());
                watched.interrupt();
                if (outlasts(grace)) {
                  giveUp.run();
                }
              }
            },
            "Hang alarm");
    watcher.setDaemon(true);
    watcher.start();
  }

  void cancel() {
    ended.countDown();
  }

  private boolean outlasts(Duration time) {
    try {
      return !ended.await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException stopped) {
      return false;
    }
  }

  /** A thread's own description ends after eight frames. */
  private static String stacks() {
    var text = new StringBuilder();
    for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(false, false)) {
      text.append('\n').append(thread.toString().lines().findFirst().orElse(""));
      for (StackTraceElement frame : thread.getStackTrace()) {
        text.append("\n    at ").append(frame);
      }
    }
    return text.toString();
  }
}
