package org.tonebench.cli.emulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.receiver.ReceiverScript;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.audio.AudioOptions;
import org.tonebench.cli.audio.ReceiverReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.emulate.ReceiverEmulation;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Transmission;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code tonebench emulate} for a make of receiver. */
final class EmulateReceiverCommand extends BaseCommand {
  private static final List<String> COMMON_STEPS =
      List.of(
          "page TARGET [timing NAME] [guard GUARD|none] [preamble BITS] [frame N]",
          "            [times N] [message TEXT]",
          "dial ENCODER KEYS [message TEXT]");

  private final String make;

  @Parameters(index = "0", paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "PAGER", description = "The receiver to switch on.")
  private String name = "";

  @Parameters(index = "2..*", paramLabel = "STEP", description = "What happens to it.")
  private List<String> steps = new ArrayList<>();

  @Mixin private final AudioOptions audio = new AudioOptions();

  private EmulateReceiverCommand(String make) {
    this.make = make;
  }

  static CommandSpec specOf(DeviceMake make, ReceiverEmulation emulation) {
    List<String> description = new ArrayList<>();
    description.add(HelpLines.literal(emulation.summary()));
    description.add("%nSteps, in order; quote one of several words:");
    description.addAll(List.of(HelpLines.indented(COMMON_STEPS)));
    description.addAll(List.of(HelpLines.indented(emulation.steps())));
    CommandSpec spec = CommandSpec.forAnnotatedObject(new EmulateReceiverCommand(make.make()));
    spec.usageMessage().description(description.toArray(String[]::new));
    return spec;
  }

  @Override
  public int run(CommandStreams terminal) {
    ResolvedSystem resolved = FaultySystem.parsed(file).resolved();
    ReceiverEmulator emulator = receiver(resolved).switchOn(Optional.empty());
    var script = new ReceiverScript(resolved, emulator);
    for (int at = 0; at < steps.size(); at++) {
      try {
        script.run(steps.get(at));
      } catch (Refusal refusal) {
        throw new Refusal(
            "step "
                + (at + 1)
                + ", "
                + SourceSyntax.quoted(steps.get(at))
                + ": "
                + refusal.reason(),
            refusal);
      }
    }
    if (audio.isWanted()) {
      if (emulator.sentIds().isEmpty()) {
        throw new Refusal(name + " sent no ID in these steps, so there is no audio");
      }
      audio.deliver(
          emulator.sentIds().stream().map(id -> Transmission.of(List.of(id))).toList(),
          false,
          file);
    }
    print(
        terminal,
        () -> ReceiverReport.json(name, emulator),
        () -> {
          emulator
              .timeline()
              .forEach(event -> terminal.say(PageText.clock(event.time()) + "  " + event.event()));
          ReceiverReport.lines(name, emulator).forEach(terminal::say);
        });
    return ExitCode.OK;
  }

  private ProgrammedReceiver receiver(ResolvedSystem resolved) {
    Map<String, ProgrammedReceiver> ofMake = new LinkedHashMap<>();
    resolved
        .receivers()
        .forEach(
            (pager, receiver) -> {
              if (receiver.device().make().equals(make)) {
                ofMake.putIfAbsent(pager.getName(), receiver);
              }
            });
    ProgrammedReceiver receiver = ofMake.get(name);
    if (receiver == null) {
      throw new Refusal(
          file
              + " has no "
              + make
              + " called "
              + name
              + (ofMake.isEmpty() ? "" : "; it has " + EnglishText.and(ofMake.keySet())));
    }
    return receiver;
  }
}
