package org.tonebench.cli.emulate;

import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import picocli.CommandLine.Command;

/** {@code tonebench emulate}: one subcommand for each make. */
@Command(
    name = "emulate",
    description = "Work an emulated encoder or receiver.",
    synopsisSubcommandLabel = "MAKE",
    commandListHeading = "%nMakes:%n",
    subcommands = {
      EmulateModel15Command.TableTop.class,
      EmulateModel15Command.RackMount.class,
      EmulateModel15Command.WithTerminal.class,
      EmulateModel32Command.class,
      EmulateReceiverCommand.Pcs.class,
      EmulateReceiverCommand.Tla.class
    },
    footer = {
      "  tonebench emulate Model15T --format 1000-call \\",
      "      --switches AAAAAAAAAAAAAAAA --keys 542",
      "  tonebench emulate Model32 --program out/Phone/program.dtmf --dial 037",
      "  tonebench emulate Model15T --help"
    })
public final class EmulateCommand extends BaseCommand {
  @Override
  public int run(CommandStreams terminal) {
    throw new Refusal(
        "emulate needs a make: "
            + EnglishText.or(MakeRegistry.all().stream().map(DeviceMake::make).toList()));
  }
}
