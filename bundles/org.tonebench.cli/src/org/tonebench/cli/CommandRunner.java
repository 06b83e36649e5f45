package org.tonebench.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.cli.audio.DecoderLoading;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns every failure into a short message and an exit code. */
public final class CommandRunner {
  private final CommandStreams terminal;

  public CommandRunner(CommandStreams terminal) {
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
        BaseCommand.printJson(
            terminal,
            JsonValues.object(
                "error", e.reason(), "diagnostics", DiagnosticPrinter.json(e.diagnostics())));
      } else {
        DiagnosticPrinter.print(e.diagnostics(), terminal::warn);
      }
      terminal.warn("tonebench: " + e.reason());
      return ExitCode.FINDING;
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
      terminal.progress().pause();
      terminal.out().flush();
    }
  }

  private int execute(String[] args) {
    // Loading the decoders takes as long as reading the options, so both are done at once.
    Optional<DecoderLoading> loading =
        args.length > 0 && args[0].equals("decode")
            ? Optional.of(DecoderLoading.begin())
            : Optional.empty();
    CommandLine line = RootCommand.forArguments(args);
    line.setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8));
    ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.OK;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (last.getCommandSpec().userObject() instanceof BaseCommand command) {
      if (!command.waits()) {
        terminal.progress().begin(last.getCommandName());
      }
      loading.ifPresent(DecoderLoading::await);
      return command.run(terminal);
    }
    last.usage(line.getErr());
    return ExitCode.BAD_INPUT;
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
                + SpellingHints.hint(
                    word, fault.getCommandLine().getCommandSpec().optionsMap().keySet());
      } else {
        message =
            commands.isEmpty()
                ? "'" + word + "' is one argument too many; quote one that has spaces"
                : "there is no command " + word + SpellingHints.hint(word, commands);
      }
    }
    int exit = fail(json, message);
    terminal.warn("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return exit;
  }

  private int fail(boolean json, String message) {
    if (json) {
      BaseCommand.printJson(terminal, JsonValues.object("error", message));
    }
    terminal.warn("tonebench: " + message);
    return ExitCode.BAD_INPUT;
  }
}
