package org.tonebench.devices.model32.sheet;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.BoardJumper;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.sheet.LevelSteps;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.system.Channel;

/** How to set the levels of a terminal that has been programmed. */
public final class Model32Levels {
  private Model32Levels() {}

  public static SheetSection of(
      TerminalMemory memory, Model32Hardware hardware, Optional<Channel> channel) {
    var steps = new LevelSteps(channel);
    steps.add(
        "Read the board's number. The trimmers named here are those of 702-9064A to E. Revision AX has R23, R51, R59 and R19 instead, and the manual's text gives only a hint of which is which, that R51 sets the voice: go by the marks TONE, VOICE and DIGITAL, or by that board's schematic.");
    steps.add(
        "Ground test point TP5 for a moment only: five seconds of it erase the program. The terminal keys up and sends 1000, 500 and 2000 Hz.");
    steps.add(
        "Turn R61 (TONE) for a peak deviation of "
            + (memory.has(Model32Memory.HSC)
                ? "about " + steps.deviation("Tones", 3.5) + ", which HSC needs."
                : steps.deviation("Tones", 3, 5) + "."));
    steps.add(
        "The three tones should deviate alike. "
            + (hardware.moved().contains(BoardJumper.JP6)
                ? "If the higher ones deviate less, the transmitter's input is flat: move JP6 and JP10 to A."
                : "If the higher ones deviate more, move JP6 and JP10 to B."));
    if (memory.has(Model32Memory.POCSAG) || memory.has(Model32Memory.GOLAY)) {
      steps.add(
          "In the same test, P1-12 carries a 1 kHz square wave. Turn R20 (DIGITAL) for a peak deviation of "
              + steps.deviation("Data", 4.5)
              + ". The output swings one way only, so the carrier may need centering again.");
    }
    voiceCode(memory).ifPresent(code -> addVoice(steps, memory, hardware, code));
    if (hardware.talkback()) {
      steps.add(
          "In a two-way call, have a mobile send DTMF. Turn R24 for 0.5 to 1 V rms at TP1. If the receiver gives more than 1 V rms, move JP5 to B first.");
    }
    if (hardware.dialClickCard()) {
      steps.add(
          "In program mode key 000 199, then dial "
              + (memory.calibratesClicks() ? "1 0 to calibrate, and " : "")
              + "1, 5 and 0 on a rotary telephone. Turn R20 on the dial click card until the display agrees, and leave R18 sealed. End the test with 8021 before you hang up: it has no time-out, and if the call is lost the terminal takes no other until it is switched off and on.");
    }
    return steps.section();
  }

  private static void addVoice(
      LevelSteps steps, TerminalMemory memory, Model32Hardware hardware, int code) {
    String keyed = Decimals.padded(code, 3);
    steps.add(
        "The voice level takes a real page, so program the terminal first; a new one has no format. "
            + (hardware.moved().contains(BoardJumper.JP11)
                ? "With JP11 still in A, key "
                : "In program mode, key ")
            + keyed
            + " 207 0 and 000 209 60, which give code "
            + memory.codeText(code)
            + " a minute of talk time. If a pager holds that code, warn its owner or use a spare one.");
    steps.add(
        "Page that code, and speak after the beep. Turn R53 (VOICE) for a peak deviation of "
            + steps.deviation("Voice", 3, 5)
            + ".");
    steps.add(
        "Put the talk time back in program mode: key "
            + keyed
            + " 207 "
            + memory.image().text(Model32Memory.TALK_CODE, code)
            + " and 000 209 "
            + Decimals.padded((int) memory.time(Model32Memory.TALK_TIMES.get(0)).toSeconds(), 2)
            + ".");
  }

  /** A code whose page can be followed by voice; empty where no caller ever speaks. */
  private static OptionalInt voiceCode(TerminalMemory memory) {
    return IntStream.range(0, memory.capacity())
        .filter(
            code ->
                memory.isValid(code)
                    && !memory.codeText(code).equals(memory.string(Model32Memory.ACCESS_CODE))
                    && (!memory.talkTime(code).isZero() || memory.isTwoWay(code)))
        .filter(
            code ->
                memory
                    .format(memory.sentFor(code) / TerminalMemory.BLOCK_SIZE)
                    .filter(Model32Levels::takesVoice)
                    .isPresent())
        .findFirst();
  }

  private static boolean takesVoice(CodeFormat block) {
    BlockRules rules = BlockRules.of(block);
    return rules.function().isEmpty()
        || !rules.callerFunctions(block).isEmpty()
        || rules.send(block, 1).voice();
  }
}
