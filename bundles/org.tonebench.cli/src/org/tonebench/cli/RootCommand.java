package org.tonebench.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.cli.command.AssignCommand;
import org.tonebench.cli.command.AuditCommand;
import org.tonebench.cli.command.CheckCommand;
import org.tonebench.cli.command.DecodeCommand;
import org.tonebench.cli.command.DiffCommand;
import org.tonebench.cli.command.EncodeCommand;
import org.tonebench.cli.command.ExportCommand;
import org.tonebench.cli.command.FormatCommand;
import org.tonebench.cli.command.GenerateCommand;
import org.tonebench.cli.command.ImportCommand;
import org.tonebench.cli.command.ListCommand;
import org.tonebench.cli.command.LoadCommand;
import org.tonebench.cli.command.LookupCommand;
import org.tonebench.cli.command.LspCommand;
import org.tonebench.cli.command.PageCommand;
import org.tonebench.cli.command.RepairCommand;
import org.tonebench.cli.command.VerifyCommand;
import org.tonebench.cli.command.WorkbenchCommand;
import org.tonebench.cli.emulate.EmulateCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The list of commands. */
@Command(
    name = "tonebench",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    description = "Designs, programs and proves radio paging systems.",
    footer = {
      "  tonebench check examples/county.paging",
      "  tonebench generate examples/county.paging -o out",
      "  tonebench page examples/county.paging Station1 --wav page.wav",
      "  tonebench help decode",
      "",
      "Exit codes: 0 success, 1 errors in the system or a failed proof,",
      "2 bad usage, or a file that cannot be read or written."
    })
final class RootCommand {
  private static final List<Class<?>> ALL =
      List.of(
          CheckCommand.class,
          ListCommand.class,
          GenerateCommand.class,
          PageCommand.class,
          VerifyCommand.class,
          EncodeCommand.class,
          DecodeCommand.class,
          AuditCommand.class,
          LookupCommand.class,
          EmulateCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          AssignCommand.class,
          RepairCommand.class,
          DiffCommand.class,
          LoadCommand.class,
          FormatCommand.class,
          LspCommand.class,
          WorkbenchCommand.class,
          CommandLine.HelpCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  private boolean version;

  /** Reading every command's options takes time, so only the one that is called for is set up. */
  static CommandLine forArguments(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    List<Class<?>> called =
        ALL.stream()
            .filter(
                type ->
                    type.getSimpleName().equalsIgnoreCase(first + "Command")
                        && type != CommandLine.HelpCommand.class)
            .toList();
    var line = new CommandLine(new RootCommand());
    (called.isEmpty() ? ALL : called).forEach(line::addSubcommand);
    if (List.of(args).contains(EmulateCommand.NAME)) {
      Optional.ofNullable(line.getSubcommands().get(EmulateCommand.NAME))
          .ifPresent(EmulateCommand::addMakesTo);
    }
    line.getCommandSpec()
        .version(
            "Tonebench "
                + Objects.requireNonNullElse(
                    RootCommand.class.getPackage().getImplementationVersion(), "(development)"));
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }
}
