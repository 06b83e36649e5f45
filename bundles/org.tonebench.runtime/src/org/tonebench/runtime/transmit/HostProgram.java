package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tonebench.base.Durations;

/**
 * A program of the user's that keys the transmitter, or reads the busy signal. It is run with no
 * shell, and is never given any of a page's text.
 */
public record HostProgram(String program) implements PttLine, BusySignal {
  private static final Duration LONGEST_RUN = Duration.ofSeconds(5);

  @Override
  public void set(boolean keyed) throws IOException {
    String word = keyed ? "on" : "off";
    int exit = run(program, word);
    if (exit != 0) {
      throw new IOException("'" + program + " " + word + "' exited with " + exit);
    }
  }

  @Override
  public void probe() throws IOException {
    if (Path.of(program).getNameCount() > 1 && !Files.isExecutable(Path.of(program))) {
      throw new IOException("cannot run " + program);
    }
  }

  @Override
  public boolean isBusy() throws IOException {
    int exit = run(program);
    if (exit != 0 && exit != 1) {
      throw new IOException(
          program + " exited with " + exit + ", and not with 0 for busy or 1 for clear");
    }
    return exit == 0;
  }

  private int run(String... command) throws IOException {
    Process process;
    try {
      // Its standard output must not get into the audio of --raw.
      process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new IOException("cannot run " + program, e);
    }
    process.getOutputStream().close();
    try {
      if (process.waitFor(LONGEST_RUN.toMillis(), TimeUnit.MILLISECONDS)) {
        return process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // A late "on" must not follow the "off" that comes next.
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    throw new IOException(program + " did not end within " + Durations.text(LONGEST_RUN));
  }
}
