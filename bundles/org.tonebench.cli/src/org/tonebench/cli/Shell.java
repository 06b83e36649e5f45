package org.tonebench.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.tonebench.cli.shell.Diagnostics;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.model.text.Spelling;
import org.tonebench.signal.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into a short message and an exit code. */
public final class Shell {
  private final Terminal terminal;

  public Shell(Terminal terminal) {
    this.terminal = terminal;
  }

  public int run(String... args) {
    boolean json = List.of(args).contains("--json");
    try {
      int exit = execute(args);
      return terminal.out().checkError() ? fail(false, "cannot write to standard output") : exit;
    } catch (ParameterException e) {
      return misused(json, e);
    } catch (FaultySystem e) {
      if (json) {
        ToneCommand.printJson(
            terminal,
            Json.object("error", e.reason(), "diagnostics", Diagnostics.json(e.diagnostics())));
      } else {
        Diagnostics.print(e.diagnostics(), terminal::warn);
      }
      terminal.warn("tonebench: " + e.reason());
      return Exit.FINDING;
    } catch (Refusal e) {
      return fail(json, e.reason());
    } catch (UncheckedIOException e) {
      return fail(json, String.valueOf(e.getCause().getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(
          json,
          "this needs more memory than Java was given; set TONEBENCH_JAVA_OPTS=-Xmx4g or more");
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      if (System.getenv("TONEBENCH_DEBUG") != null) {
        e.printStackTrace(terminal.err());
      }
      return fail(json, "internal error (" + e + "); please report it, with the input");
    } finally {
      terminal.out().flush();
    }
  }

  private int execute(String[] args) {
    CommandLine line = Commands.forArguments(args);
    line.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8));
    ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Exit.OK;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (last.getCommandSpec().userObject() instanceof ToneCommand command) {
      return command.run(terminal);
    }
    last.usage(line.getErr());
    return Exit.BAD_INPUT;
  }

  private int misused(boolean json, ParameterException fault) {
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> commands = fault.getCommandLine().getSubcommands().keySet();
      if (unmatched.isUnknownOption()) {
        message =
            "there is no option "
                + word
                + Spelling.hint(
                    word, fault.getCommandLine().getCommandSpec().optionsMap().keySet());
      } else {
        message =
            commands.isEmpty()
                ? "'" + word + "' is one argument too many; quote one that has spaces"
                : "there is no command " + word + Spelling.hint(word, commands);
      }
    }
    int exit = fail(json, message);
    terminal.warn("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return exit;
  }

  private int fail(boolean json, String message) {
    if (json) {
      ToneCommand.printJson(terminal, Json.object("error", message));
    }
    terminal.warn("tonebench: " + message);
    return Exit.BAD_INPUT;
  }
}
