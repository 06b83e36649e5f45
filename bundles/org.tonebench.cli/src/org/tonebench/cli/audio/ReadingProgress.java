package org.tonebench.cli.audio;

import java.time.Duration;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.model.text.PageText;
import org.tonebench.recording.Recording;

/** Shows how far a long file has been read, on standard error. A short one shows nothing. */
public final class ReadingProgress {
  private static final Duration LONG_FILE = Duration.ofMinutes(10);

  private final CommandStreams terminal;
  private final Recording recording;
  private int shownPercent;
  private int drawn;

  public ReadingProgress(CommandStreams terminal, Recording recording) {
    this.terminal = terminal;
    this.recording = recording;
  }

  /** A person sees one line that counts up; a log gets a line for each tenth. */
  public void reached(Duration time) {
    double share = recording.progressAt(time).orElse(0);
    int step = terminal.interactive() ? 1 : 10;
    int percent = (int) (share * 100) / step * step;
    if (percent > shownPercent && time.toSeconds() >= share * LONG_FILE.toSeconds()) {
      shownPercent = percent;
      String line = "decoding: " + percent + " % (" + PageText.clock(time) + ")";
      if (terminal.interactive()) {
        draw(line);
      } else {
        terminal.warn(line);
      }
    }
  }

  /** Makes room for other output. */
  public void clear() {
    if (drawn > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.out().flush();
    terminal.err().print("\r" + " ".repeat(drawn) + "\r" + line);
    terminal.err().flush();
    drawn = line.length();
  }
}
