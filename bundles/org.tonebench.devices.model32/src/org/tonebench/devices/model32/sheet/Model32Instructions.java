package org.tonebench.devices.model32.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.devices.model32.call.MobileCall;
import org.tonebench.devices.model32.call.Model32Transmitter;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.script.ProgrammingScript;
import org.tonebench.devices.model32.script.ScriptReader;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.model32.TelephoneLine;

/** How to program a terminal, and how to page through it. */
public final class Model32Instructions {
  private Model32Instructions() {}

  public static SheetSection programming(TerminalMemory memory, Model32Hardware hardware) {
    List<SheetBlock> blocks =
        new ArrayList<>(
            List.of(
                new SheetBlock.Steps(
                    List.of(
                        ProgrammingScript.wayIn(new TerminalMemory(memory.capacity()), hardware),
                        "Key the lines below, and wait for the chirp after each; or play "
                            + KeyScript.AUDIO_FILE
                            + " into the line. A terminal that has been programmed before wants its present access code, and any security code, in place of the first line.",
                        "Busy tone means that a line was rejected: press # within 2 s and key it again. After "
                            + Durations.text(ScriptReader.PATIENCE)
                            + " with no key, the terminal leaves program mode.")),
                new SheetBlock.KeySequence(ProgrammingScript.of(memory).lines()),
                new SheetBlock.Paragraph(
                    "To reach program mode afterwards: "
                        + ProgrammingScript.wayBackIn(memory, hardware)),
                new SheetBlock.Paragraph(
                    "If the access code is lost, ground TP5 until the display goes blank, then switch off and on. That erases the whole program.")));
    if (hardware.line() != TelephoneLine.LOCAL) {
      blocks.add(
          new SheetBlock.Paragraph(
              "To program it with no line, plug a tone telephone that has a polarity guard into the telephone jack. "
                  + (hardware.matrixPlug().equals("DID")
                      ? "The matrix plug stays at DID. "
                      : "With the power off, move the matrix plug to DID, and afterwards back to "
                          + hardware.matrixPlug()
                          + ". ")
                  + "Lift the handset, wait for the beep, and key the access code."));
    }
    blocks.addAll(doubts(memory));
    return new SheetSection("Programming", SheetSection.Readers.INSTALLER, blocks);
  }

  /** Where this program rests on a doubtful place in the manual. */
  private static List<SheetBlock> doubts(TerminalMemory memory) {
    List<SheetBlock> cautions = new ArrayList<>();
    if (memory.has(Model32Memory.REACH)) {
      cautions.add(
          new SheetBlock.Caution(
              "The manual can be read as making a group call of every Reach code whose last two digits are equal, such as 122. This sheet takes only 000 to 099 so. Try each such code on the unit."));
    }
    if (memory.has(Model32Memory.POCSAG)) {
      cautions.add(
          new SheetBlock.Paragraph("The manual names no rate for POCSAG; 512 baud is assumed."));
    }
    if (IntStream.range(0, memory.blocks())
        .mapToObj(memory::format)
        .flatMap(Optional::stream)
        .anyMatch(block -> BlockRules.of(block).repeats(block) > Model32Memory.SURE_REPEATS)) {
      cautions.add(
          new SheetBlock.Caution(
              "The terminal may reject a repeat count above 3. The manual gives HSC 0 to 3, and 5/6-tone both 0 to 3 and 0 to 7."));
    }
    return cautions;
  }

  /** It says that there is a security code, but never what it is. */
  public static SheetSection paging(TerminalMemory memory, Model32Hardware hardware) {
    List<String> steps = new ArrayList<>(List.of(calling(memory, hardware)));
    if (memory.checks(Model32Memory.LANDLINE_SECURITY)) {
      steps.add(
          "At the next beep, key "
              + (memory.calibration().isEmpty() ? "" : "1 0 and ")
              + "the security code that you have been given.");
    }
    if (hardware.pagesFirst(memory) && memory.delaysBilling()) {
      steps.add("The first ring comes before any page, and does not mean that one has gone.");
    }
    List<CodeFormat> blocks =
        IntStream.range(0, memory.blocks())
            .mapToObj(memory::format)
            .flatMap(Optional::stream)
            .toList();
    if (blocks.stream().anyMatch(block -> !BlockRules.of(block).callerFunctions(block).isEmpty())) {
      steps.add(
          "Where the directory has one digit more than the pager code, key that digit after the code. A beep is assumed to ask for it; the manual does not say.");
    }
    if (blocks.stream().anyMatch(block -> BlockRules.of(block).function().isPresent())) {
      steps.add(
          "A chirp asks for a message: key its digits, then #."
              + (memory.has(Model32Memory.POCSAG) || memory.has(Model32Memory.HSC)
                  ? " Except on Golay pagers, * is a hyphen and ** starts again."
                  : ""));
    }
    steps.add(
        "You hear ringing while the page goes out, and broken ringing while the channel is busy. If a beep follows, speak.");
    steps.add(
        "Busy tone ends the call. Press # during it to page someone else. Busy tone with no ringing before it, or after "
            + Durations.text(Model32Transmitter.LONGEST_WAIT)
            + " of broken ringing, means that nothing was sent.");
    List<SheetBlock> parts = new ArrayList<>(List.of(new SheetBlock.Steps(steps)));
    if (memory.isOn(Model32Memory.AUTO_PAGE)) {
      parts.add(
          new SheetBlock.Caution(
              "Every call pages code "
                  + memory.codeText(memory.sentFor(0))
                  + " by itself, unless # is pressed within 2 s of the answer."));
    }
    if (hardware.talkback()) {
      parts.add(new SheetBlock.Paragraph(mobiles(memory, hardware)));
    }
    return new SheetSection("Paging by telephone", SheetSection.Readers.DISPATCHERS, parts);
  }

  private static String calling(TerminalMemory memory, Model32Hardware hardware) {
    if (hardware.pagesFirst(memory)) {
      return "Call the pager's own number, which ends in its code from the directory."
          + (hardware.directCodes(memory) < memory.capacity()
              ? " Only codes that start with 0 have a number, which ends in their last two digits. For another, call one of those, press # "
                  + (memory.delaysBilling()
                      ? "in the silence after the first ring"
                      : "at the busy tone after its page")
                  + ", and key the code."
              : "");
    }
    return (hardware.line() == TelephoneLine.LOCAL ? "Lift the handset" : "Call the terminal")
        + (memory.isOn(Model32Memory.AUTO_PAGE)
            ? ", press # as soon as it answers, and key the rest of the directory's keys after the beep."
            : ", and key the code from the directory after the beep.");
  }

  private static String mobiles(TerminalMemory memory, Model32Hardware hardware) {
    boolean secured = memory.checks(Model32Memory.MOBILE_SECURITY);
    String connect = secured ? "* and the security code" : "*";
    var text =
        new StringBuilder(
            "A two-way radio answers its page by keying "
                + (secured ? connect : "up")
                + ". The call lasts up to "
                + memory.text(Model32Memory.CALL_LIMIT)
                + ", and the radio must speak every "
                + memory.text(Model32Memory.MOBILE_ACTIVITY)
                + "; # ends it.");
    if (memory.isOn(Model32Memory.ORIGINATE)) {
      text.append(
          " To page from a radio, key "
              + connect
              + ", then another *, and the pager code after the two-note beep.");
      if (hardware.dialsOut()) {
        text.append(
            " To telephone, key "
                + connect
                + (MobileCall.dialsDirectly(memory)
                    ? " and dial at the dial tone."
                    : ", wait for the beep, and key the number and *."));
        if (!memory.isFactory(Model32Memory.AUTO_DIAL) && !secured) {
          text.append(
              " Keying up twice within 2.5 s calls "
                  + memory.string(Model32Memory.AUTO_DIAL)
                  + ".");
        }
      }
    }
    return text.toString();
  }
}
