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
import org.tonebench.cli.audio.ReceiverReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.SourceSyntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tonebench emulate} for a make of receiver. */
public abstract class EmulateReceiverCommand extends BaseCommand {
  private static final String STEPS = "%nSteps, in order; quote one of several words:";
  private static final String PAGE =
      "  page TARGET [timing NAME] [guard GUARD|none] [preamble BITS] [frame N]";
  private static final String PAGE_MORE = "              [times N] [message TEXT]";
  private static final String DIAL = "  dial ENCODER KEYS [message TEXT]";

  private final String make;

  @Parameters(index = "0", paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "PAGER", description = "The receiver to switch on.")
  private String name = "";

  @Parameters(index = "2..*", paramLabel = "STEP", description = "What happens to it.")
  private List<String> steps = new ArrayList<>();

  EmulateReceiverCommand(String make) {
    this.make = make;
  }

  /** The Ericsson PCS. */
  @Command(
      name = "EricssonPcs",
      description = {
        "Work a radio of a system: page it, press its buttons, let it scan.",
        STEPS,
        PAGE,
        PAGE_MORE,
        DIAL,
        "  ptt [TIME], mon [TIME], up, down, auto-dial N, restart, wait [TIME]",
        "  scan, add, delete, home, emergency [TIME]  (4 channels or more)",
        "  talk-around, power                         (2 channels)",
        "  traffic SLOT [TIME], stranger SLOT [TIME]  (others, with guard or without)"
      },
      footer = {
        "  tonebench emulate EricssonPcs examples/radios.paging Foreman \\",
        "      \"dial Desk 123\" \"ptt 3 s\" mon"
      })
  public static final class Pcs extends EmulateReceiverCommand {
    public Pcs() {
      super("EricssonPcs");
    }
  }

  /** The Multitone TLA 853. */
  @Command(
      name = "Tla853",
      description = {
        "Work a pager of a system: page it, read it, see what its battery saver misses.",
        STEPS,
        PAGE,
        PAGE_MORE,
        DIAL,
        "  read, older, beep, vibrate, lamp, wait [TIME], battery-out [TIME]"
      },
      footer = {
        "  tonebench emulate Tla853 examples/radios.paging Porter \\",
        "      \"page Porter preamble 96\" \"page Porter message Gate 4\""
      })
  public static final class Tla extends EmulateReceiverCommand {
    public Tla() {
      super("Tla853");
    }
  }

  @Override
  public int run(CommandStreams terminal) {
    ResolvedSystem resolved = FaultySystem.parsed(file).resolved();
    ReceiverEmulator handset = receiver(resolved).switchOn(Optional.empty());
    var script = new ReceiverScript(resolved, handset);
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
    print(
        terminal,
        () -> ReceiverReport.json(name, handset),
        () -> {
          handset
              .timeline()
              .forEach(
                  moment -> terminal.say(PageText.clock(moment.time()) + "  " + moment.event()));
          ReceiverReport.lines(name, handset).forEach(terminal::say);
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
