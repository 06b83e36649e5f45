package org.tonebench.cli.shell;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.tonebench.model.text.SourceSyntax;

/**
 * Where a command reads and writes.
 *
 * @param interactive whether a person is watching, so that progress may redraw its line
 */
public record CommandStreams(
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean interactive,
    CommandProgress progress) {
  /** Streams whose progress has no clock, so that what they print does not depend on time. */
  public CommandStreams(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
    this(in, out, err, interactive, new CommandProgress(err, interactive));
  }

  /** The process's own streams, in UTF-8 unless a Windows console wants its own code page. */
  public static CommandStreams ofProcess() {
    Console console = System.console();
    Charset charset =
        console != null && java.io.File.separatorChar == '\\'
            ? console.charset()
            : StandardCharsets.UTF_8;
    var out =
        new BufferedOutputStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), 1 << 16);
    var streams =
        new CommandStreams(
            System.in,
            new PrintStream(out, false, charset),
            new PrintStream(System.err, true, charset),
            console != null);
    streams.progress.startClock();
    return streams;
  }

  /** Prints one line for a person. Control characters in users' text cannot reach the terminal. */
  public void say(String line) {
    progress.pause();
    out.print(SourceSyntax.oneLine(line) + "\n");
  }

  /** The same on standard error, after flushing standard output. */
  public void warn(String line) {
    progress.pause();
    out.flush();
    err.print(SourceSyntax.oneLine(line) + "\n");
    err.flush();
  }
}
