package org.tonebench.cli.shell;

import com.google.gson.JsonObject;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: its streams, {@code --json} and {@code --help}. */
@Command(sortOptions = false, parameterListHeading = "%n", footerHeading = "%nExamples:%n")
public abstract class BaseCommand {
  @Option(names = "--json", order = 1000, description = "Print one JSON object and nothing else.")
  private boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 1001,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /**
   * Does the work.
   *
   * @return one of {@link ExitCode}
   * @throws Refusal for bad input
   */
  public abstract int run(CommandStreams terminal);

  /** Whether it may wait for input or for a window. Its running time is then no sign of work. */
  public boolean waits() {
    return false;
  }

  public final boolean json() {
    return json;
  }

  /** Prints the result: as JSON if that was asked for, else through {@code text}. */
  protected final void print(CommandStreams terminal, Supplier<JsonObject> result, Runnable text) {
    if (json) {
      printJson(terminal, result.get());
    } else {
      text.run();
    }
  }

  public static void printJson(CommandStreams terminal, JsonObject result) {
    String text = JsonValues.printer().toJson(result);
    terminal.progress().pause();
    terminal.out().print(text + "\n");
  }
}
