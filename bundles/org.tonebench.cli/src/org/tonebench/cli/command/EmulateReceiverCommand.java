package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.handset.HandsetScript;
import org.tonebench.cli.audio.HandsetReport;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Receiver;
import org.tonebench.model.text.PageText;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tonebench emulate} for a make of receiver. */
public abstract class EmulateReceiverCommand extends ToneCommand {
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
  public int run(Terminal terminal) {
    Network network = FaultySystem.parsed(file).network();
    Handset handset = receiver(network).switchOn(Optional.empty());
    var script = new HandsetScript(network, handset);
    for (int at = 0; at < steps.size(); at++) {
      try {
        script.run(steps.get(at));
      } catch (Refusal refusal) {
        throw new Refusal(
            "step " + (at + 1) + ", " + Syntax.quoted(steps.get(at)) + ": " + refusal.reason(),
            refusal);
      }
    }
    print(
        terminal,
        () -> HandsetReport.json(name, handset),
        () -> {
          handset
              .timeline()
              .forEach(
                  moment -> terminal.say(PageText.clock(moment.time()) + "  " + moment.event()));
          HandsetReport.lines(name, handset).forEach(terminal::say);
        });
    return Exit.OK;
  }

  private Receiver receiver(Network network) {
    Map<String, Receiver> ofMake = new LinkedHashMap<>();
    network
        .receivers()
        .forEach(
            (pager, receiver) -> {
              if (receiver.device().make().equals(make)) {
                ofMake.putIfAbsent(pager.getName(), receiver);
              }
            });
    Receiver receiver = ofMake.get(name);
    if (receiver == null) {
      throw new Refusal(
          file
              + " has no "
              + make
              + " called "
              + name
              + (ofMake.isEmpty() ? "" : "; it has " + Words.and(ofMake.keySet())));
    }
    return receiver;
  }
}
