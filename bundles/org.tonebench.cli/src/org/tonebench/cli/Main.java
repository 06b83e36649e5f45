package org.tonebench.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import org.tonebench.cli.shell.CommandStreams;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Results go through CommandStreams. What a library prints (jFLAC does) would spoil their JSON.
    System.setOut(
        System.getenv("TONEBENCH_DEBUG") == null
            ? new PrintStream(OutputStream.nullOutputStream())
            : System.err);
    // Else picocli opens every jar to look for Groovy, and loads converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(new CommandRunner(CommandStreams.ofProcess()).run(args));
  }
}
