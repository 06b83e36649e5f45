package org.tonebench.cli.audio;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.tonebench.base.Refusal;
import org.tonebench.cli.shell.CommandStreams;

/** Prints a timeline as it grows: a live stream's lines at once, and a file's in order of time. */
public final class TimelinePrinter {
  /**
   * A line is held this long after its start, so that any page that began earlier is printed first.
   */
  private static final Duration REORDERING = Duration.ofMinutes(1);

  private record TimelineLine(Duration start, long serial, List<String> lines) {}

  private final CommandStreams terminal;
  private final ReadingProgress progress;
  private final boolean live;
  private final Queue<TimelineLine> waiting =
      new PriorityQueue<>(
          Comparator.comparing(TimelineLine::start).thenComparingLong(TimelineLine::serial));
  private long added;

  public TimelinePrinter(CommandStreams terminal, ReadingProgress progress, boolean live) {
    this.terminal = terminal;
    this.progress = progress;
    this.live = live;
  }

  public void add(Duration start, List<String> lines) {
    waiting.add(new TimelineLine(start, added++, lines));
  }

  /** Takes back one entry with this start, if it has not been printed yet. */
  public void withdraw(Duration start) {
    waiting.stream()
        .filter(line -> line.start().equals(start))
        .findFirst()
        .ifPresent(waiting::remove);
  }

  public void reached(Duration time) {
    printBefore(live ? time : time.minus(REORDERING));
  }

  public void finish() {
    while (!waiting.isEmpty()) {
      printBefore(waiting.element().start());
    }
  }

  private void printBefore(Duration time) {
    while (!waiting.isEmpty() && waiting.element().start().compareTo(time) <= 0) {
      progress.clear();
      waiting.remove().lines().forEach(terminal::say);
      // This flushes, and ends a live stream whose reader has gone.
      if (live && terminal.out().checkError()) {
        throw new Refusal("cannot write to standard output");
      }
    }
  }
}
