package org.tonebench.cli.shell;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.model.text.SourceSyntax;

/**
 * Tells on standard error what a command is doing, once it has run for two seconds. A person sees
 * one line that is redrawn. A log gets a line for each new step, and one now and then in a long
 * one.
 */
public final class CommandProgress {
  private static final Duration QUIET = Duration.ofSeconds(2);
  private static final Duration LOG_REPEAT = Duration.ofSeconds(10);
  private static final Duration TICK = Duration.ofMillis(250);
  private static final int NARROWEST = 79;

  private final PrintStream err;
  private final boolean redraws;
  private String command = "";

  /** Empty while there is nothing to tell. */
  private String step = "";

  private String part = "";
  private String logged = "";
  private Duration loggedAt = Duration.ZERO;
  private int drawn;

  public CommandProgress(PrintStream err, boolean redraws) {
    this.err = err;
    this.redraws = redraws;
  }

  /** Lets the real clock drive {@link #show} until the process ends. */
  void startClock() {
    long start = System.nanoTime();
    new Timer("progress", true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                show(Duration.ofNanos(System.nanoTime() - start));
              }
            },
            QUIET.toMillis(),
            TICK.toMillis());
  }

  /** Names the command, whose first step is then just "working". */
  public synchronized void begin(String name) {
    command = name;
    step("working");
  }

  public synchronized void step(String next) {
    step = SourceSyntax.oneLine(next);
    part = "";
  }

  /** Adds "300 of 900 pages" to whatever step is running. */
  public ProgressListener counting(String things) {
    return (done, total) -> setPart(total < 2 ? "" : ", " + done + " of " + total + " " + things);
  }

  /** Makes room for other output, and tells nothing more until the next step. */
  public synchronized void pause() {
    step = "";
    if (drawn > 0) {
      draw("");
    }
  }

  /** Shows what is due after the command has run for so long. */
  public synchronized void show(Duration elapsed) {
    if (command.isEmpty() || step.isEmpty() || elapsed.compareTo(QUIET) < 0) {
      return;
    }
    String line = command + ": " + step + part + " (" + elapsed.toSeconds() + " s)";
    if (redraws) {
      draw(line);
    } else if (logged.isEmpty()
        || elapsed.minus(loggedAt).compareTo(step.equals(logged) ? LOG_REPEAT : QUIET) >= 0) {
      err.print(line + "\n");
      err.flush();
      logged = step;
      loggedAt = elapsed;
    }
  }

  private synchronized void setPart(String next) {
    part = next;
  }

  private void draw(String line) {
    // A line that wraps could not be drawn over.
    String cut =
        line.length() <= NARROWEST ? line : "..." + line.substring(line.length() - NARROWEST + 3);
    err.print("\r" + " ".repeat(drawn) + "\r" + cut);
    err.flush();
    drawn = cut.length();
  }
}
