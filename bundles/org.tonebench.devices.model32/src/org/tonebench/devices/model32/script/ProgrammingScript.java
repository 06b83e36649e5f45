package org.tonebench.devices.model32.script;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.memory.program.CommandPlanner;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.memory.program.KeyedCommand;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.TelephoneLine;

/**
 * The Model 32's programming calls: the commands of its memory model, and its ways into program
 * mode.
 */
public final class ProgrammingScript {
  private ProgrammingScript() {}

  /** Gives this memory, whatever the terminal held. */
  public static KeyScript of(TerminalMemory wanted) {
    return new KeyScript(
        Model32Memory.MAP,
        List.of(
            title(wanted),
            "If it has been programmed before, open with its present access code, and its",
            "security code if it asks for one, in place of the first line."),
        opening(new TerminalMemory(wanted.capacity())),
        showingCapacity(CommandPlanner.fromAny(wanted.image()), wanted));
  }

  /** Only what must change on a terminal of the same capacity that holds {@code old}. */
  public static KeyScript between(
      TerminalMemory old, Model32Hardware fitted, TerminalMemory wanted) {
    List<String> heading =
        new ArrayList<>(
            List.of(title(wanted), "These are changes to the program that it has now."));
    List<KeyScript.OpeningLine> opening = opening(old);
    if (fitted.pagesFirst(old)) {
      heading.add("On its DID trunk, the first line is keyed after these steps:");
      heading.add(wayIn(old, fitted));
      opening = opening.subList(0, 1);
    }
    return new KeyScript(
        Model32Memory.MAP,
        heading,
        opening,
        CommandPlanner.between(
            old.image(),
            wanted.image(),
            showingCapacity(CommandPlanner.fromAny(wanted.image()), wanted)));
  }

  /** Selecting a block is all that tells a 1000-call script from a 100-call one. */
  private static List<KeyedCommand> showingCapacity(
      List<KeyedCommand> afterReset, TerminalMemory wanted) {
    List<KeyedCommand> commands = new ArrayList<>(afterReset);
    if (wanted.capacity() == TerminalMemory.LARGE
        && commands.stream().noneMatch(line -> line.command() == Model32Memory.SELECT_BLOCK)) {
      commands.add(1, KeyedCommand.of(Model32Memory.SELECT_BLOCK, 0));
    }
    return commands;
  }

  /** What comes before the access code, on a terminal that holds this memory. */
  public static String wayIn(TerminalMemory held, Model32Hardware fitted) {
    if (fitted.pagesFirst(held)) {
      return "Call a pager's number"
          + (held.securityEntry().isEmpty()
              ? ""
              : ", and key " + held.securityEntry() + " at the beep")
          + ". At the busy tone, press # and wait for the beep.";
    }
    return (fitted.line() == TelephoneLine.LOCAL
            ? "Lift the handset"
            : "Call the terminal from a tone telephone")
        + (held.isOn(Model32Memory.AUTO_PAGE)
            ? ", press # within 2 s of the answer, and wait for the beep."
            : " and wait for the beep.");
  }

  /** The whole way into program mode, for whoever comes to change this memory. */
  public static String wayBackIn(TerminalMemory held, Model32Hardware fitted) {
    return wayIn(held, fitted)
        + " Key "
        + accessEntry(held)
        + (fitted.pagesFirst(held) || held.securityEntry().isEmpty()
            ? "."
            : ", and " + held.securityEntry() + " at the next beep.");
  }

  private static String title(TerminalMemory memory) {
    return "Zetron Model 32, "
        + memory.capacity()
        + "-call. "
        + Model32Memory.MAP.model().getInstructions();
  }

  private static String accessEntry(TerminalMemory held) {
    return held.calibration() + held.string(Model32Memory.ACCESS_CODE);
  }

  private static List<KeyScript.OpeningLine> opening(TerminalMemory held) {
    // With auto-page on, the first # asks for the beep, and only then is the access code heard.
    var access =
        new KeyScript.OpeningLine(
            held.isOn(Model32Memory.AUTO_PAGE)
                ? List.of("#", accessEntry(held))
                : List.of(accessEntry(held)),
            "program access code");
    return held.securityEntry().isEmpty()
        ? List.of(access)
        : List.of(
            access,
            new KeyScript.OpeningLine(
                List.of(held.securityEntry()), "security code, after the beep"));
  }
}
