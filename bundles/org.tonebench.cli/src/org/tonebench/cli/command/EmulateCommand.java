package org.tonebench.cli.command;

import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.devices.Device;
import org.tonebench.devices.Devices;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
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
public final class EmulateCommand extends ToneCommand {
  @Override
  public int run(Terminal terminal) {
    throw new Refusal(
        "emulate needs a make: " + Words.or(Devices.all().stream().map(Device::make).toList()));
  }
}
