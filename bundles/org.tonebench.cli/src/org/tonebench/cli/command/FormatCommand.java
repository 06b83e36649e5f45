package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.Map;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.UnchangedFiles;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench format}. */
@Command(
    name = "format",
    description = "Lay a file out tidily, and print it.",
    footer = {
      "  tonebench format examples/county.paging",
      "  tonebench format --write examples/county.paging"
    })
public final class FormatCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = {"-w", "--write"},
      description = "Rewrite FILE instead, in its own encoding.")
  private boolean write;

  @Option(names = "--check", description = "Only tell: exit 1 if the layout would change.")
  private boolean check;

  @Override
  public int run(CommandStreams terminal) {
    TextFile original = TextFile.read(file);
    ParsedSystem parsed = PagingLanguage.standalone().parse(original.text(), file);
    if (parsed.resource().getParseResult().hasSyntaxErrors()) {
      throw new FaultySystem(parsed, file + " has syntax errors, and was left as it is");
    }
    String tidy = TextLayout.of(parsed.resource()).applyTo(original.text());
    boolean changed = !tidy.equals(original.text());
    if (write && changed && !check) {
      UnchangedFiles.write(
          Map.of(file, original.rewritten(tidy)),
          Map.of(file.toAbsolutePath().normalize(), original.text()));
    }
    print(
        terminal,
        () -> JsonValues.object("changed", changed, "text", tidy),
        () -> {
          if (check || write) {
            terminal.say(
                file + (!changed ? " is tidy" : check ? " needs formatting" : " was formatted"));
          } else {
            terminal.out().print(tidy);
          }
        });
    return check && changed ? ExitCode.FINDING : ExitCode.OK;
  }
}
