package org.tonebench.cli.command;

import java.nio.file.Path;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.load.Language;
import org.tonebench.dsl.load.Source;
import org.tonebench.signal.io.TextFile;
import org.tonebench.signal.io.WholeFiles;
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
public final class FormatCommand extends ToneCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = {"-w", "--write"},
      description = "Rewrite FILE instead, in its own encoding.")
  private boolean write;

  @Option(names = "--check", description = "Only tell: exit 1 if the layout would change.")
  private boolean check;

  @Override
  public int run(Terminal terminal) {
    TextFile original = TextFile.read(file);
    Source source = Language.standalone().parse(original.text(), file);
    if (source.resource().getParseResult().hasSyntaxErrors()) {
      throw new FaultySystem(source, file + " has syntax errors, and was left as it is");
    }
    String tidy = TextLayout.of(source.resource()).applyTo(original.text());
    boolean changed = !tidy.equals(original.text());
    if (write && changed && !check) {
      WholeFiles.write(file, original.rewritten(tidy));
    }
    print(
        terminal,
        () -> Json.object("changed", changed, "text", tidy),
        () -> {
          if (check || write) {
            terminal.say(
                file + (!changed ? " is tidy" : check ? " needs formatting" : " was formatted"));
          } else {
            terminal.out().print(tidy);
          }
        });
    return check && changed ? Exit.FINDING : Exit.OK;
  }
}
