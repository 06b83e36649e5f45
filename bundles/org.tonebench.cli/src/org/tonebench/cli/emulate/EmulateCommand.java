package org.tonebench.cli.emulate;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.emulate.EncoderEmulation;
import org.tonebench.devices.emulate.MakeEmulation;
import org.tonebench.devices.emulate.ReceiverEmulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code tonebench emulate}: one subcommand for each registered make. */
@Command(
    name = EmulateCommand.NAME,
    description = "Work an emulated encoder or receiver.",
    synopsisSubcommandLabel = "MAKE",
    commandListHeading = "%nMakes:%n")
public final class EmulateCommand extends BaseCommand {
  public static final String NAME = "emulate";

  /** Adds the subcommands. This loads every make, so it is left until {@code emulate} is named. */
  public static void addMakesTo(CommandLine emulate) {
    List<String> examples = new ArrayList<>();
    for (DeviceMake make : MakeRegistry.all()) {
      MakeEmulation emulation = MakeEmulation.of(make);
      CommandSpec spec =
          emulation instanceof EncoderEmulation encoder
              ? EmulateEncoderCommand.specOf(make, encoder)
              : EmulateReceiverCommand.specOf(make, (ReceiverEmulation) emulation);
      spec.usageMessage().footer(HelpLines.indented(emulation.examples()));
      emulate.addSubcommand(make.make(), spec.name(make.make()));
      examples.addAll(emulation.overviewExamples());
    }
    MakeRegistry.all().stream()
        .findFirst()
        .ifPresent(make -> examples.add("tonebench emulate " + make.make() + " --help"));
    emulate.getCommandSpec().usageMessage().footer(HelpLines.indented(examples));
  }

  @Override
  public int run(CommandStreams terminal) {
    throw new Refusal(
        "emulate needs a make: "
            + EnglishText.or(MakeRegistry.all().stream().map(DeviceMake::make).toList()));
  }
}
