package org.tonebench.devices.model32.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonebench.devices.model32.memory.KeyedCommand;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalCommand;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.devices.sheet.SheetBlock.KeyLine;
import org.tonebench.model.model32.TelephoneLine;

/**
 * One programming call.
 *
 * @param opening what puts the terminal into program mode
 * @param commands all but the one that leaves it
 */
public record ProgrammingScript(
    List<String> heading, List<KeyLine> opening, List<KeyedCommand> commands) {
  public static final String TEXT_FILE = "program.dtmf";
  public static final String AUDIO_FILE = "program.wav";
  private static final int COMMENT_COLUMN = 16;

  /** Gives this memory, whatever the terminal held. */
  public static ProgrammingScript of(TerminalMemory wanted) {
    return new ProgrammingScript(
        List.of(
            title(wanted),
            "If it has been programmed before, open with its present access code, and its",
            "security code if it asks for one, in place of the first line."),
        opening(new TerminalMemory(wanted.capacity())),
        ScriptWriter.fromAny(wanted));
  }

  /** Only what must change on a terminal of the same capacity that holds {@code old}. */
  public static ProgrammingScript between(
      TerminalMemory old, Model32Hardware fitted, TerminalMemory wanted) {
    List<String> heading =
        new ArrayList<>(
            List.of(title(wanted), "These are changes to the program that it has now."));
    List<KeyLine> opening = opening(old);
    if (fitted.pagesFirst(old)) {
      heading.add("On its DID trunk, the first line is keyed after these steps:");
      heading.add(wayIn(old, fitted));
      opening = opening.subList(0, 1);
    }
    return new ProgrammingScript(heading, opening, ScriptWriter.between(old, wanted));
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
        + (held.isOn(TerminalSetting.AUTO_PAGE)
            ? ", press # within 2 s of the answer, and wait for the beep."
            : " and wait for the beep.");
  }

  /** The whole way into program mode, for whoever comes to change this memory. */
  public static String wayBackIn(TerminalMemory held, Model32Hardware fitted) {
    return wayIn(held, fitted)
        + " Key "
        + held.calibration()
        + held.get(TerminalSetting.ACCESS_CODE)
        + (fitted.pagesFirst(held) || held.securityEntry().isEmpty()
            ? "."
            : ", and " + held.securityEntry() + " at the next beep.");
  }

  private static String title(TerminalMemory memory) {
    return "Zetron Model 32, "
        + memory.capacity()
        + "-call. Key one line at a time, and wait for the chirp.";
  }

  private static List<KeyLine> opening(TerminalMemory held) {
    return Stream.of(
            new KeyLine(held.entry(held.get(TerminalSetting.ACCESS_CODE)), "program access code"),
            new KeyLine(held.securityEntry(), "security code, after the beep"))
        .filter(line -> !line.keys().isEmpty())
        .toList();
  }

  public List<KeyLine> lines() {
    return Stream.concat(
            opening.stream(),
            Stream.concat(commands.stream(), Stream.of(KeyedCommand.of(TerminalCommand.EXIT)))
                .map(command -> new KeyLine(command.text(), command.meaning())))
        .toList();
  }

  /** The file. Its first line is the access code, so the heading follows that. */
  public String text() {
    List<String> lines =
        new ArrayList<>(
            lines().stream()
                .map(
                    line ->
                        line.keys()
                            + " ".repeat(Math.max(2, COMMENT_COLUMN - line.keys().length()))
                            + "; "
                            + line.meaning())
                .toList());
    lines.addAll(opening.size(), heading.stream().map(line -> "; " + line).toList());
    return String.join("\n", lines) + "\n";
  }
}
